#include <doctest/doctest.h>

#include <numeric>

#include "engine/build/builder.hpp"
#include "tests/support/random_text.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice::building {
namespace {

/// Builds one collection in many ways.
class Rebuilder {
public:
    Rebuilder(std::vector<std::string> documents, Alphabet alphabet)
        : documents_(std::move(documents)), alphabet_(alphabet) {}

    [[nodiscard]] std::size_t rows() const {
        std::size_t rows = documents_.size();
        for (const std::string& document : documents_) rows += document.size();
        return rows;
    }

    std::string bytes(BuildOptions options, Forcing forcing = {}) {
        options.alphabet = alphabet_;
        options.overwrite = true;
        const auto read = [this](text::DocumentSink& sink) {
            for (const std::string& document : documents_) {
                sink.begin({}, {}, InputFormat::text);
                sink.append(document);
                sink.end();
            }
        };
        build_index({"documents", read}, folder_ / "index.sfx", options, forcing);
        return testing::read_file(folder_ / "index.sfx");
    }

    void check_blocks(std::initializer_list<std::size_t> block_sizes, BuildOptions options) {
        const std::string expected = bytes(options);
        for (const std::size_t block_rows : block_sizes) {
            CAPTURE(block_rows);
            options.threads = 1 + block_rows % 2;
            REQUIRE((bytes(options, {block_rows % 3 == 0, block_rows}) == expected));
        }
    }

private:
    testing::ScratchFolder folder_;
    std::vector<std::string> documents_;
    Alphabet alphabet_;
};

std::string repeated(std::string_view period, std::size_t length) {
    std::string text;
    while (text.size() < length) text += period;
    return text.substr(0, length);
}

std::string fibonacci_word(std::size_t length) {
    std::string shorter = "C";
    std::string word = "A";
    while (word.size() < length) shorter = std::exchange(word, word + shorter);
    return word.substr(0, length);
}

BuildOptions any_sampled_profile(testing::RandomText& random) {
    return {.profile = random.one_in(2) ? Profile::fm : Profile::compact,
            .sample_rate = static_cast<std::uint32_t>(random.between(0, 7))};
}

TEST_CASE("blocks of any size give the bytes of a build in memory") {
    testing::for_each_round("blocks", 12, [](testing::RandomText& random) {
        const std::size_t size = random.one_in(2) ? 40 : 3000;
        Rebuilder rebuilder(
            (random.one_in(3) ? random.repeat_family(size) : random.corpus(size)).documents,
            random.alphabet());
        const std::size_t rows = rebuilder.rows();
        rebuilder.check_blocks({rows / random.between(3, 12) + 1, rows / 2 + 1, rows},
                               any_sampled_profile(random));
    });
}

TEST_CASE("blocks may hold one row, or only terminators") {
    Rebuilder({"", "", "GAC", "", "", "", "GAC", "TAC", "GAC", "", ""}, Alphabet::dna)
        .check_blocks({1, 2, 3, 4}, {.profile = Profile::fm});
    Rebuilder({"", "GAC", "", "", "GAC"}, Alphabet::dna)
        .check_blocks({1, 2}, {.profile = Profile::compact});
}

TEST_CASE("suffixes may agree far beyond their blocks") {
    for (const std::string& text :
         {repeated("A", 5000), repeated("A", 4999) + "C", repeated("C", 4999) + "A",
          repeated("AC", 5000), repeated("AACAACAAG", 5000), fibonacci_word(5000),
          repeated(fibonacci_word(700) + "T", 5000)}) {
        CAPTURE(text.substr(0, 20));
        Rebuilder({text}, Alphabet::dna).check_blocks({301, 1700}, {.profile = Profile::fm});
        Rebuilder({text, text}, Alphabet::dna).check_blocks({2500}, {.profile = Profile::fm});
    }
}

TEST_CASE("the pivot's code may be the one that no longer fits a byte") {
    for (const std::size_t values : {254, 255, 256}) {
        std::string letters(values, '\0');
        std::iota(letters.begin(), letters.end(), '\0');
        Rebuilder({repeated(letters, 3 * values + 7), letters}, Alphabet::bytes)
            .check_blocks({2 * values + 10}, {.profile = Profile::compact});
    }
}

TEST_CASE("a tail may span many windows and buffers") {
    testing::for_each_round("long tails", 1, [](testing::RandomText& random) {
        auto documents = random.repeat_family(300'000).documents;
        documents.push_back(random.letters(400'000));
        Rebuilder(documents, random.alphabet())
            .check_blocks({150'001}, any_sampled_profile(random));
    });
}

}  // namespace
}  // namespace suffice::building
