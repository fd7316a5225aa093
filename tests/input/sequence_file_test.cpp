#include <random>

#include "tests/input/reading.hpp"

namespace suffice::testing {
namespace {

TEST_CASE("FASTA and FASTQ give the same records however they were saved and arrive") {
    for (const std::string clean : {">a first\nACGTACGT\nacgu\n>e\n>b\nNNTT\n",
                                    "@a first\nACGTACGT\nacgu\n+a first\n@IIIIIII\n+III\n"
                                    "@e\n\n+\n\n@b\nNNTT\n+\n!!~~\n"}) {
        for (const std::string& saved : saved_forms(clean)) {
            for (const std::size_t step : {1U, 3U, 1000U}) {
                CAPTURE(saved);
                const Reading documents = documents_in(trickle(saved, step));
                REQUIRE(documents.summary() == "a=ACGTACGTacgu;e=;b=NNTT;");
                CHECK(documents.descriptions.front() == "first");
                CHECK(documents.warnings.empty());
                CHECK(queries_in(trickle(saved, step)).summary() == documents.summary());
            }
        }
    }
}

TEST_CASE("FASTA lines lose their layout and nothing else") {
    CHECK(documents_in("\n; old\n# new\n>a\n\nAC\n;x\n  GT \t\n\n").summary() == "a=ACGT;");
    CHECK(documents_in(">a\n  1 acgtacgtac gtac\n 15 GG 16\n").summary() == "a=acgtacgtacgtacGG;");
    CHECK(documents_in(">a\nAC\xc2\xa0GT\n\xef\xbb\xbf>b\nGG\n >c\nT").summary() ==
          "a=ACGT;b=GG;c=T;");
    CHECK(documents_in(">p\nMK-LV.E*\n").summary() == "p=MK-LV.E*;");
    CHECK(documents_in(">a\nAC\r>b\r\nGT\n").summary() == "a=AC;b=GT;");
}

TEST_CASE("a name is the first word of its header") {
    const Reading reading = documents_in("> a x>y\nACGT\n>b\tc d \nA\n>\nC\n");
    CHECK(reading.summary() == "a=ACGT;b=A;=C;");
    CHECK(reading.descriptions == std::vector<std::string>{"x>y", "c d", ""});
}

TEST_CASE("damaged FASTA is refused with its line and cause") {
    const auto error = [](std::string_view bytes) {
        return documents_in(bytes, InputFormat::fasta).error;
    };
    CHECK(error(">a\nACGT\nAC$T\n") == Has{"in: line 3: '$' cannot stand"});
    CHECK(error(">a\r\nACGT>b\r\nAC\r\n") == Has{"line 2: '>' stands inside"});
    CHECK(error(">a\nACGT\nchr2\nACGT\n") == Has{"line 3: '2'"});
    CHECK(error(std::string(">a\nAC") + '\0') == Has{"line 2: byte 0x00"});
    CHECK(error("ACGT\n>a\nACGT\n") == Has{"line 1: a sequence has no '>'"});
    CHECK(error("\nhello there\n") == Has{"line 2: FASTA must begin"});
    CHECK(error(widen(">a\nAC\n", 2, false, true) + "A") == Has{"UTF-16 text is cut off"});
    CHECK(error(widen(">a\n", 2, true, true) + "\xdc\x01") == Has{"line 2: the UTF-16"});
}

TEST_CASE("UTF-16 beyond ASCII becomes UTF-8") {
    using namespace std::string_literals;
    const std::string header = "\xfe\xff\0>\0\xe9\x20\xac\xd8\x3d\xde\0"s;
    CHECK(documents_in(header + widen("\nACGT", 2, true, false)).summary() == "é€😀=ACGT;");
}

TEST_CASE("random records survive any wrapping and any size of read") {
    std::mt19937 random(7);
    for (int round = 0; round < 40; ++round) {
        const bool fastq = round % 2 == 1;
        const std::size_t width = 1 + random() % (round % 4 < 2 ? 90 : 200'000);
        const std::string end = round % 3 == 0 ? "\r\n" : "\n";
        std::string file;
        const auto add_wrapped = [&](const std::string& text) {
            for (std::size_t i = 0; i < text.size(); i += width)
                file += text.substr(i, width) + end;
        };
        std::vector<Query> records(1 + random() % 5);
        for (Query& record : records) {
            record.name = std::to_string(random());
            for (std::size_t left = 1 + random() % (2U << random() % 17); left > 0; --left) {
                record.letters += std::string_view("ACGTacgtN")[random() % 9];
                if (fastq) record.qualities += static_cast<char>('!' + random() % 94);
            }
            file += (fastq ? "@" : ">") + record.name + end;
            add_wrapped(record.letters);
            if (fastq) file += "+" + end;
            add_wrapped(record.qualities);
        }
        Reading expected;
        expected.records = records;
        const std::size_t step = 1 + random() % 70'000;
        const Reading queries = queries_in(trickle(file, step));
        CAPTURE(round);
        REQUIRE((queries.summary() == expected.summary()));
        CHECK((queries.records.back().qualities == records.back().qualities));
        CHECK((documents_in(trickle(file, step)).summary() == expected.summary()));
    }
}

TEST_CASE("every byte is checked, wherever it stands in a line") {
    for (std::size_t length = 1; length < 50; ++length) {
        for (std::size_t place = 0; place < length; ++place) {
            std::string line(length, 'A');
            const std::string fastq = "@r\n" + line + "\n+\n";
            line[place] = std::string_view("[`{@\x7f\xc1")[place % 6];
            CHECK(queries_in(">r\n" + line).error == Has{"line 2"});
            line[place] = place % 2 == 0 ? '\x7f' : '\x1f';
            CHECK(queries_in(fastq + line).error == Has{"line 4"});
        }
    }
}

}  // namespace
}  // namespace suffice::testing
