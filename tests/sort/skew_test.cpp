#include "engine/sort/skew.hpp"

#include <doctest/doctest.h>

#include "tests/support/suffix_tables.hpp"

namespace suffice::testing {
namespace {

template <typename Entry>
Column skew_pos(const Codes& text, std::size_t code_count) {
    std::vector<Entry> pos(text.size());
    Codes bwt = text;
    sort::skew_sort<std::uint16_t, Entry>(bwt, code_count, pos, bwt);
    Column wide(pos.begin(), pos.end());
    CHECK(bwt == reference_bwt(text, wide));
    return wide;
}

TEST_CASE("skew sorts ctaataatg") {
    CHECK(skew_pos<std::uint32_t>({2, 4, 1, 1, 4, 1, 1, 4, 3, 0}, 5) ==
          Column{9, 2, 5, 3, 6, 0, 8, 1, 4, 7});
}

TEST_CASE("skew agrees with brute force at every length modulo 3") {
    for (std::size_t length = 0; length < 200; ++length) {
        CAPTURE(length);
        Codes run(length, 1);
        run.push_back(0);
        for (const Codes& text : {run, fibonacci_text(length), awkward_text(length, length + 1, 4),
                                  awkward_text(length, 3 * length + 1, 257)}) {
            const Column pos = reference_pos(text);
            REQUIRE(skew_pos<std::uint32_t>(text, 257) == pos);
            REQUIRE(skew_pos<std::uint64_t>(text, 257) == pos);
        }
    }
}

}  // namespace
}  // namespace suffice::testing
