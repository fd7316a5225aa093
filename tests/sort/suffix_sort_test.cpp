#include "engine/sort/suffix_sort.hpp"

#include <divsufsort.h>
#include <doctest/doctest.h>

#include <algorithm>
#include <random>
#include <vector>

#include "tests/support/suffix_tables.hpp"

namespace suffice::sort {
namespace {

using testing::Codes;
using testing::Column;

template <typename Code, typename Entry>
void check_variant(const Codes& codes, const Column& expected, Marks marks = Marks::automatic) {
    const std::size_t code_count = *std::ranges::max_element(codes) + 1;
    const Codes expected_bwt = testing::reference_bwt(codes, expected);
    std::vector<Code> text(codes.begin(), codes.end());
    std::vector<Entry> pos(text.size(), ~Entry{0});
    std::vector<Code> bwt(text.size(), 99);

    sort_suffixes<Code, Entry>(text, code_count, pos, {}, marks);
    REQUIRE(std::ranges::equal(pos, expected));
    sort_suffixes<Code, Entry>(text, code_count, pos, bwt, marks);
    REQUIRE(std::ranges::equal(pos, expected));
    REQUIRE(std::ranges::equal(bwt, expected_bwt));
    replace_by_bwt<Code, Entry>(text, code_count, pos, marks);
    REQUIRE(std::ranges::equal(text, expected_bwt));
}

template <typename Code>
void check_variants(const Codes& text, const Column& expected) {
    check_variant<Code, std::uint32_t>(text, expected);
    check_variant<Code, std::uint32_t>(text, expected, Marks::beside);
    check_variant<Code, std::uint64_t>(text, expected);
}

/// The text is one document.
void check_against_divsufsort(const Codes& codes) {
    const std::vector<std::uint8_t> text(codes.begin(), codes.end());
    std::vector<saidx_t> pos(text.size());
    REQUIRE(divsufsort(text.data(), pos.data(), static_cast<saidx_t>(text.size())) == 0);
    check_variants<std::uint8_t>(codes, Column(pos.begin(), pos.end()));
}

TEST_CASE("every short text over two letters and the terminator is sorted") {
    for (std::size_t length = 0, texts = 1; length <= 8; ++length, texts *= 3) {
        for (std::size_t number = 0; number < texts; ++number) {
            Codes text(length + 1);
            for (std::size_t at = 0, rest = number; at < length; ++at, rest /= 3) {
                text[at] = static_cast<std::uint16_t>(rest % 3);
            }
            CAPTURE(length);
            CAPTURE(number);
            check_variant<std::uint8_t, std::uint32_t>(text, testing::reference_pos(text));
        }
    }
}

TEST_CASE("awkward texts are sorted as by brute force") {
    for (const std::size_t code_count : {2, 3, 5, 21, 256, 257}) {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            CAPTURE(code_count);
            CAPTURE(seed);
            const Codes text = testing::awkward_text(seed, seed % 5 == 0 ? 3000 : 300, code_count);
            const Column expected = testing::reference_pos(text);
            code_count <= 256 ? check_variants<std::uint8_t>(text, expected)
                              : check_variants<std::uint16_t>(text, expected);
        }
    }
}

TEST_CASE("long texts are sorted as by libdivsufsort") {
    constexpr std::size_t length = 300'000;
    std::mt19937 random(1);
    Codes text(length + 1);
    const auto fill = [&](auto code_at) {
        for (std::size_t at = 0; at < length; ++at)
            text[at] = static_cast<std::uint16_t>(code_at(at));
    };
    SUBCASE("one letter") {
        fill([](std::size_t) { return 1; });
    }
    SUBCASE("a Fibonacci string, which recurses deepest") {
        text = testing::fibonacci_text(length);
    }
    SUBCASE("random bases") {
        fill([&](std::size_t) { return 1 + random() % 4; });
    }
    SUBCASE("random bytes, whose names are nearly all unique") {
        fill([&](std::size_t) { return 1 + random() % 255; });
    }
    SUBCASE("random bytes twice, which have many names and none unique") {
        fill([&](std::size_t at) {
            return at < length / 2 ? 1 + random() % 255 : text[at - length / 2];
        });
    }
    SUBCASE("low and high bytes in turn, which leave no slot spare") {
        fill([&](std::size_t at) { return 1 + at % 2 * 100 + random() % 50; });
    }
    check_against_divsufsort(text);
}

TEST_CASE("32-bit entries serve a human genome") {
    CHECK(longest_text<std::uint32_t>() == 4'294'967'295);
    CHECK(longest_text<std::uint64_t>() > std::uint64_t{1} << 57);
}

}  // namespace
}  // namespace suffice::sort
