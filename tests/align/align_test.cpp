#include <doctest/doctest.h>
#include <edlib.h>

#include <map>
#include <set>

#include <suffice/align.hpp>
#include <suffice/error.hpp>

#include "tests/support/random_text.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice::testing {
namespace {

constexpr std::size_t gap = AlignmentCosts::gap;

/// Also checks that the columns spell both sequences.
std::uint64_t price(const std::string& columns, const std::string& first, const std::string& second,
                    const AlignmentCosts& costs) {
    std::uint64_t total = 0;
    std::size_t in_first = 0;
    std::size_t in_second = 0;
    for (const char column : columns) {
        const std::size_t from =
            column == 'D' ? gap : static_cast<std::uint8_t>(first.at(in_first++));
        const std::size_t to =
            column == 'I' ? gap : static_cast<std::uint8_t>(second.at(in_second++));
        REQUIRE((from == to) == (column == '='));
        total += costs(from, to);
    }
    REQUIRE(in_first + in_second == first.size() + second.size());
    return total;
}

std::vector<std::string> every_alignment(std::string_view first, std::string_view second) {
    if (first.empty() || second.empty())
        return {std::string(first.size(), 'I') + std::string(second.size(), 'D')};
    std::vector<std::string> all;
    for (const char column : {first[0] == second[0] ? '=' : 'X', 'I', 'D'}) {
        for (const auto& rest :
             every_alignment(first.substr(column != 'D'), second.substr(column != 'I'))) {
            all.push_back(column + rest);
        }
    }
    return all;
}

std::multiset<std::string> listed(std::string_view first, std::string_view second,
                                  const AlignmentCosts& costs) {
    std::multiset<std::string> all;
    all_alignments(first, second, costs, [&](const Alignment& one) { all.insert(one.columns); });
    return all;
}

AlignmentCosts random_costs(RandomText& random, const std::string& letters) {
    AlignmentCosts costs;
    std::set<std::size_t> used{gap};
    for (const unsigned char letter : letters) used.insert(letter);
    for (const std::size_t from : used) {
        for (const std::size_t to : used)
            costs.set(from, to, static_cast<std::uint32_t>(random.between(0, 4)));
    }
    return costs;
}

TEST_CASE("textbook alignments") {
    CHECK(align("AGGCTG", "ACCGGTA", AlignmentCosts(2, 3)).distance == 9);
    CHECK(align("AGTGTAGTA", "ACGTGTTT").distance == 4);
    CHECK(listed("AGTGTAGTA", "ACGTGTTT", AlignmentCosts()).size() == 3);
    CHECK(align("AAA", "", AlignmentCosts(4'000'000'000)).distance == 12'000'000'000);
}

TEST_CASE("unit costs give edlib's distance") {
    for_each_round("edlib", 40, [](RandomText& random) {
        const std::string first = random.letters(random.between(1, 400));
        const std::string second = random.mutated(first, random.between(0, 150), true);
        const EdlibAlignResult peer =
            edlibAlign(first.data(), static_cast<int>(first.size()), second.data(),
                       static_cast<int>(second.size()), edlibDefaultAlignConfig());
        const Alignment alignment = align(first, second);
        CHECK(alignment.distance == peer.editDistance);
        CHECK(price(alignment.columns, first, second, AlignmentCosts()) == alignment.distance);
        edlibFreeAlignResult(peer);
    });
}

TEST_CASE("all alignments are the cheapest of every one, under any costs") {
    for_each_round("all alignments", 60, [](RandomText& random) {
        const std::string first = random.letters(random.between(0, 5));
        const std::string second = random.letters(random.between(0, 5));
        const AlignmentCosts costs = random_costs(random, first + second);
        std::map<std::uint64_t, std::multiset<std::string>> by_price;
        for (const auto& columns : every_alignment(first, second)) {
            by_price[price(columns, first, second, costs)].insert(columns);
        }
        CHECK(listed(first, second, costs) == by_price.begin()->second);
        CHECK(align(first, second, costs).distance == by_price.begin()->first);
    });
}

TEST_CASE("halving loses nothing under costs that are no metric") {
    for_each_round("Hirschberg", 30, [](RandomText& random) {
        const std::string first = random.letters(random.between(17, 120));
        const std::string second = random.letters(random.between(0, 120));
        const AlignmentCosts costs = random_costs(random, first + second);
        const Alignment halved = align(first, second, costs);
        CHECK(price(halved.columns, first, second, costs) == halved.distance);
        const auto check_first = [&](const Alignment& whole) {
            CHECK(whole.distance == halved.distance);
            throw std::out_of_range("enough");
        };
        CHECK_THROWS_AS(all_alignments(first, second, costs, check_first), std::out_of_range);
    });
}

TEST_CASE("each axiom of a metric is checked") {
    CHECK_FALSE(AlignmentCosts(2, 4).metric_violation());
    CHECK(AlignmentCosts(1, 3).metric_violation() ==
          "'A' to 'B' costs 3, but only 2 by way of a gap");
    CHECK(AlignmentCosts(1, 0).metric_violation() == "'A' to 'B' costs 0");
    AlignmentCosts costs;
    costs.set('C', 'G', 2);
    CHECK(costs.metric_violation() == "'C' to 'G' costs 2, but 'G' to 'C' costs 1");
    costs.set('A', 'A', 1);
    CHECK(costs.metric_violation() == "'A' to 'A' costs 1");
}

TEST_CASE("cost files") {
    ScratchFolder folder;
    const auto read = [&](std::string_view content, std::optional<std::uint32_t> indel = {}) {
        return AlignmentCosts::read(folder.write("costs", content), indel);
    };
    const AlignmentCosts costs =
        read("# note\r\n,A,C,-\r\nC,5.0,0,7e+00\r\nA,0,3,2\r\n-,4,6,0\r\n");
    CHECK(std::vector{costs('A', 'C'), costs('c', 'A'), costs('a', 'A'), costs('C', gap),
                      costs(gap, 'a')} == std::vector<std::uint32_t>{3, 5, 0, 7, 4});
    CHECK(align("aC", "A", costs).distance == 7);
    CHECK(read("A C\nA 0 1\nC 1 0\n", 9)('C', gap) == 9);
    CHECK_THROWS_WITH_AS(align("AC", "AG", costs), doctest::Contains("'G'"), ArgumentError);
    CHECK_THROWS_AS(read("A -\nA 0 1\n- 1 0\n", 2), ArgumentError);
    for (const char* bad :
         {"", "A C\nA 0 1\n", "A A\n", "AB\n", "A\nC 0\n", "A\nA 0\nA 0\n", "A\nA 0 1\n",
          "A\nA -1\n", "A\nA 0.5\n", "A\nA nan\n", "A\nA 4294967296\n"}) {
        CAPTURE(bad);
        CHECK_THROWS_WITH_AS(read(bad), doctest::Contains("costs"), InputError);
    }
}

TEST_CASE("too large a matrix is refused before it is made") {
    const std::string letters(40'000, 'A');
    CHECK_THROWS_AS(listed(letters, letters, AlignmentCosts()), ArgumentError);
}

}  // namespace
}  // namespace suffice::testing
