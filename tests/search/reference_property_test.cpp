// Everything else trusts the reference, so its banded table is checked against edlib.

#include <doctest/doctest.h>
#include <edlib.h>

#include "tests/support/random_text.hpp"
#include "tests/support/search_report.hpp"

namespace suffice::testing {
namespace {

std::uint32_t edlib_distance(std::string_view query, std::string_view span) {
    const EdlibAlignResult result =
        edlibAlign(query.data(), static_cast<int>(query.size()), span.data(),
                   static_cast<int>(span.size()), edlibDefaultAlignConfig());
    const auto distance = static_cast<std::uint32_t>(result.editDistance);
    edlibFreeAlignResult(result);
    return distance;
}

/// Tries the ends in order of preference: the query's length, one less, one more, and so on.
Hit edlib_best_span(std::string_view query, std::string_view text, std::size_t start) {
    Hit best{.start = start, .distance = UINT32_MAX};
    for (std::size_t gap = 0; gap < query.size(); ++gap) {
        for (const std::size_t length : {query.size() - gap, query.size() + gap}) {
            if (start + length > text.size()) continue;
            const std::uint32_t distance = edlib_distance(query, text.substr(start, length));
            if (distance < best.distance) best = {0, start, start + length, {}, distance};
        }
    }
    return best;
}

TEST_CASE("the reference's distances and ends are those of edlib") {
    for_each_round("edlib", 40, [](RandomText& random) {
        const Corpus corpus{Alphabet::bytes, {random.letters(random.between(1, 40))}};
        const std::size_t length = random.between(2, 14);
        const auto edits = static_cast<std::uint32_t>(random.between(1, length - 1));
        const SearchOptions options{.edits = edits, .all_starts = true};
        const std::string query = random.query(corpus, length, options);

        std::vector<Hit> expected;
        for (std::size_t start = 0; start < corpus.documents[0].size(); ++start) {
            const Hit hit = edlib_best_span(query, corpus.documents[0], start);
            if (hit.distance <= edits) expected.push_back(hit);
        }
        INFO(describe(corpus), "\n", describe(query, options));
        require_same_hits(reference_search(corpus, query, options), expected);
    });
}

}  // namespace
}  // namespace suffice::testing
