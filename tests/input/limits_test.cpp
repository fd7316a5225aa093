#include "engine/text/input/limits.hpp"

#include <random>

#include "tests/input/reading.hpp"

namespace suffice::testing {
namespace {

TEST_CASE("names at the limit are read, and longer ones refused") {
    for (const std::size_t length : {text::max_name_length, text::max_name_length + 1}) {
        const std::string name(length, 'x');
        for (const Reading& reading :
             {documents_in(">" + name + " more\nACGT\n"),
              queries_in("@" + name + "\nACGT\n+\nIIII\n"),
              queries_in("name,sequence\n" + name + ",ACGT\n"),
              documents_in(R"({"text":"ACGT","id":")" + name + "\"}", InputFormat::jsonl)}) {
            if (length == text::max_name_length) {
                CHECK((reading.summary() == name + "=ACGT;"));
            } else {
                CHECK(reading.error == Has{"limit of 65536"});
            }
        }
    }
}

TEST_CASE("a line at the limit is read, and a longer one refused unless it streams") {
    std::string bytes = ">a\n" + std::string(text::max_line_length, 'A') + "\r\n";
    const auto second_line_length = [&bytes] {
        text::LineReader lines(text::InputBuffer::from_memory("in", bytes),
                               text::LoneReturn::is_letter);
        lines.next();
        return lines.next().value_or("").size();
    };
    CHECK(second_line_length() == text::max_line_length);
    bytes[bytes.size() - 2] = 'A';
    CHECK_THROWS_WITH_AS(second_line_length(), doctest::Contains("in: line 2: the line is longer"),
                         InputError);
    for (const InputFormat format : {InputFormat::fasta, InputFormat::text}) {
        CHECK(documents_in(bytes, format).records.at(0).letters.size() > text::max_line_length);
    }
}

TEST_CASE("JSON at the depth limit is read, and deeper JSON refused") {
    const auto read_nested = [](std::size_t depth) {
        const std::string nest = std::string(depth - 1, '[') + "0" + std::string(depth - 1, ']');
        return documents_in(R"({"text":"a","x":)" + nest + "}", InputFormat::jsonl).summary();
    };
    CHECK(read_nested(text::max_json_depth) == "in:1=a;");
    CHECK(read_nested(text::max_json_depth + 1) == Has{"deeper than the limit of 1024"});
    CHECK(read_nested(1'000'000) == Has{"deeper than the limit of 1024"});
}

TEST_CASE("any jumble of marks is read or refused by name, whatever the size of reads") {
    const std::vector<std::string> parts = {
        ">",  "@", "+",  "\n",   "\n",       "\n", "\r", "ACGT", "ACGT", "IIII",    " ",
        "\t", ",", "\"", "name", "sequence", "#",  "61", ";",    "5'",   "\xc2\xa0"};
    std::mt19937 random(11);
    for (int round = 0; round < 5000; ++round) {
        std::string bytes;
        for (std::size_t left = random() % 16; left > 0; --left)
            bytes += parts[random() % parts.size()];
        CAPTURE(bytes);
        const QueryFileOptions options{.alphabet = static_cast<Alphabet>(random() % 3),
                                       .hex = random() % 5 == 0,
                                       .format = static_cast<QueryFormat>(random() % 5)};
        const Reading queries = queries_in(bytes, options);
        CHECK(queries_in(trickle(bytes, 1), options).summary() == queries.summary());
        const auto format = static_cast<InputFormat>(random() % 6);
        const Reading documents = documents_in(bytes, format);
        CHECK(documents_in(trickle(bytes, 1), {.format = format}).summary() == documents.summary());
        for (const std::string& error : {queries.error, documents.error}) {
            CHECK((error.empty() || error.starts_with("in: line ")));
        }
    }
}

}  // namespace
}  // namespace suffice::testing
