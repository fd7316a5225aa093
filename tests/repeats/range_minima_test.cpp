#include <doctest/doctest.h>

#include <algorithm>
#include <bit>
#include <random>

#include "engine/esa/lcp_lr_search.hpp"
#include "tests/support/built_index.hpp"

namespace suffice::testing {
namespace {

/// A text that counts the symbols read from it.
struct CountedText {
    const text::StoredText& text;
    mutable std::size_t reads = 0;

    [[nodiscard]] Alphabet alphabet() const { return text.alphabet(); }
    text::Symbol operator[](text::Position position) const {
        ++reads;
        return text[position];
    }
};

/// Runs of one letter give lcp long slopes, with values far above a byte's.
std::string runs_and_noise(std::size_t size, std::mt19937_64& random) {
    std::string letters;
    while (letters.size() < size) {
        letters.append(random() % 40 == 0 ? random() % 5000 + 1 : 1, "ACGT"[random() % 4]);
    }
    return letters.substr(0, size);
}

TEST_CASE("range minima and the previous and next smaller values equal a scan") {
    std::mt19937_64 random(5);
    for (const std::size_t size : {1, 62, 63, 64, 1023, 1024, 2047, 3000, 8191, 40'000}) {
        CAPTURE(size);
        BuiltIndex built({runs_and_noise(size, random)}, Alphabet::dna);
        const esa::EnhancedSuffixArray tables(built.container, size + 1);
        std::vector<std::uint64_t> lcp;
        for (std::size_t row = 0; row <= size; ++row) lcp.push_back(tables.lcp(row));
        for (int round = 0; round < 2000; ++round) {
            const std::size_t row = random() % lcp.size();
            const std::size_t end = row + 1 + (random() % (lcp.size() - row) >> random() % 8);
            REQUIRE(tables.minima().minimum({row, end}) ==
                    *std::min_element(&lcp[row], lcp.data() + end));

            const std::uint64_t bound = random() % (lcp[row] + 2) >> random() % 8;
            std::size_t previous = row;
            std::size_t next = row;
            while (previous > 0 && lcp[previous] >= bound) --previous;
            while (next < lcp.size() && lcp[next] >= bound) ++next;
            REQUIRE(tables.minima().previous_smaller(row, bound) == previous);
            REQUIRE(tables.minima().next_smaller(row, bound) == next);
        }
    }
}

TEST_CASE("lcp-lr compares at most m + log n symbols where binary search compares m log n") {
    // Manber and Myers' worst case: one bound shares nothing with the pattern until the end, so a
    // search that knows only its bounds starts each comparison anew.
    constexpr std::size_t size = 100'000;
    constexpr std::size_t length = 1000;
    BuiltIndex built({"a" + std::string(size, 'c') + "b"}, Alphabet::bytes);
    const esa::EnhancedSuffixArray tables(built.container, built.text.size());
    for (const auto& [last, count] : {std::pair{'b', 1UL}, {'a', 0}, {'c', size - length + 1}}) {
        std::vector<text::Symbol> pattern(length, text::symbols_of(Alphabet::bytes)['c']);
        pattern.back() = text::symbols_of(Alphabet::bytes)[last];
        const CountedText text{built.text};
        CHECK(esa::lcp_lr_search(tables, text, pattern).size() == count);
        CHECK(text.reads >= length);
        CHECK(text.reads <= length + std::bit_width(tables.size()));
    }
}

}  // namespace
}  // namespace suffice::testing
