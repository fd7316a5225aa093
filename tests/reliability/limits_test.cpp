#include <doctest/doctest.h>

#include <suffice/index.hpp>

#include "tests/reliability/frozen.hpp"

namespace suffice::testing {
namespace {

TEST_CASE("a query at the length limit is searched, and a longer one refused") {
    const auto index = Index::open(frozen("dna-fm.sfx"));
    for (const SearchOptions& options : {SearchOptions{}, {.mismatches = 2}, {.edits = 2}}) {
        CHECK(index.count(std::string(max_query_length, 'A'), options) == 0);
        CHECK_THROWS_WITH_AS((void)index.count(std::string(max_query_length + 1, 'A'), options),
                             doctest::Contains("the limit is 1000000"), ArgumentError);
    }
}

TEST_CASE("one error fewer than letters is searched, and as many are refused") {
    const auto index = Index::open(frozen("dna-fm.sfx"));
    for (const std::uint32_t length : {2, 64, 260}) {
        const std::string query = index.extract(0, 0, length);
        for (const auto errors : {&SearchOptions::mismatches, &SearchOptions::edits}) {
            SearchOptions options;
            options.*errors = length - 1;
            CHECK(index.search(query, options).at(0) == Hit{.end = length});
            options.*errors = length;
            CHECK_THROWS_WITH_AS((void)index.count(query, options),
                                 doctest::Contains("allow fewer errors"), ArgumentError);
        }
    }
}

}  // namespace
}  // namespace suffice::testing
