#include <doctest/doctest.h>

#include <algorithm>
#include <cstdint>

#include "engine/esa/child_table.hpp"
#include "engine/esa/lcp_table.hpp"
#include "engine/esa/rank_table.hpp"
#include "tests/support/suffix_tables.hpp"

namespace suffice::esa {
namespace {

using testing::Codes;
using testing::Column;

template <typename Code, typename Entry>
Column lcp_of(const Codes& codes, const Column& pos) {
    const std::vector<Code> text(codes.begin(), codes.end());
    std::vector<Entry> table(pos.begin(), pos.end());
    replace_by_lcp<Code, Entry>(text, table);
    return {table.begin(), table.end()};
}

/// Up, next and down by their definitions, as a distance.
std::uint64_t reference_child_distance(const Column& table, std::size_t row) {
    std::vector<std::int64_t> lcp(table.begin(), table.end());
    lcp.front() = -1;
    lcp.push_back(-1);
    const auto first_least = [&](std::size_t first, std::size_t last) -> std::size_t {
        return std::min_element(lcp.data() + first, lcp.data() + last) - lcp.data();
    };
    if (lcp[row] > lcp[row + 1]) {
        std::size_t first = row;
        while (lcp[first - 1] > lcp[row + 1]) --first;
        return row - first_least(first, row + 1);
    }
    std::size_t last = row + 1;
    while (lcp[last] > lcp[row]) ++last;
    return (row > 0 && lcp[last] == lcp[row] ? last : first_least(row + 1, last)) - row;
}

TEST_CASE("lcp, rank and child follow their definitions") {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        CAPTURE(seed);
        const Codes text = testing::awkward_text(seed, 900, seed % 7 == 0 ? 256 : 2 + seed % 3);
        const Column pos = testing::reference_pos(text);
        const Column lcp = testing::reference_lcp(text, pos);
        REQUIRE(lcp_of<std::uint8_t, std::uint32_t>(text, pos) == lcp);
        REQUIRE(lcp_of<std::uint16_t, std::uint64_t>(text, pos) == lcp);

        const auto rank = rank_table<std::uint64_t>(pos);
        const auto child = child_distances<std::uint64_t>(lcp);
        for (std::size_t row = 0; row < pos.size(); ++row) {
            REQUIRE(rank[pos[row]] == row);
            REQUIRE(child[row] == reference_child_distance(lcp, row));
        }
    }
}

TEST_CASE("the tables of one repeated letter take linear time") {
    constexpr std::size_t length = 3'000'000;
    Codes text(length, 1);
    text.push_back(0);
    Column pos(length + 1);
    Column expected(length + 1);
    for (std::size_t row = 0; row <= length; ++row) pos[row] = length - row;
    for (std::size_t row = 1; row <= length; ++row) expected[row] = row - 1;
    REQUIRE(lcp_of<std::uint8_t, std::uint32_t>(text, pos) == expected);
    CHECK(child_distances<std::uint64_t>(expected)[length] == length - 1);
}

}  // namespace
}  // namespace suffice::esa
