#include <doctest/doctest.h>

#include <algorithm>
#include <limits>
#include <tuple>

#include <suffice/matches.hpp>

#include "tests/support/random_text.hpp"
#include "tests/support/repeat_reference.hpp"
#include "tests/support/search_report.hpp"

namespace suffice::testing {
namespace {

using Matches = std::vector<Match>;

std::vector<Matches> found_matches(const Index& index, std::span<const std::string_view> queries,
                                   MatchKind kind, const MatchOptions& options) {
    std::vector<Matches> found(queries.size());
    std::size_t last_query = 0;
    find_matches(index, queries, kind, options, [&](std::size_t query, const Match& match) {
        REQUIRE(query >= last_query);
        found[last_query = query].push_back(match);
    });
    return found;
}

Matches in_promised_order(Matches matches) {
    std::ranges::sort(matches, {}, [](const Match& match) {
        const std::uint64_t along = match.strand == Strand::forward
                                        ? match.query_start
                                        : ~(match.query_start + match.length);
        return std::tuple(match.strand, along, match.document, match.start);
    });
    return matches;
}

/// The longest match from each letter on, cut from the MEMs.
std::vector<std::uint64_t> statistics_of(const Matches& mems, std::size_t size,
                                         std::uint64_t min_length) {
    std::vector<std::uint64_t> lengths(size);
    for (const Match& match : mems) {
        for (std::uint64_t rest = min_length; rest <= match.length; ++rest) {
            std::uint64_t& length = lengths[match.query_start + match.length - rest];
            length = std::max(length, rest);
        }
    }
    return lengths;
}

Matches only_super_maximal(Matches mems, std::span<const std::uint64_t> statistics) {
    std::erase_if(mems, [&](const Match& match) {
        return statistics[match.query_start] > match.length ||
               (match.query_start > 0 && statistics[match.query_start - 1] > match.length);
    });
    return mems;
}

Matches only_unique(Matches mems, const Corpus& corpus, std::string_view query) {
    const std::string forward = plain_letters(query, corpus.alphabet);
    std::vector<std::string> documents = corpus.documents;
    for (std::string& text : documents) text = plain_letters(text, corpus.alphabet);
    std::erase_if(mems, [&](const Match& match) {
        const auto in_query = std::string_view(forward).substr(match.query_start, match.length);
        if (forward.find(in_query) != match.query_start ||
            forward.find(in_query, match.query_start + 1) != std::string::npos) {
            return true;
        }
        const auto in_text = documents[match.document].substr(match.start, match.length);
        std::size_t count = 0;
        for (const std::string& text : documents) {
            for (auto at = text.find(in_text); count < 2 && at != std::string::npos; ++count) {
                at = text.find(in_text, at + 1);
            }
        }
        return count > 1;
    });
    return mems;
}

void require_coverage(const MatchCoverage& found, const Matches& mems, std::size_t size) {
    std::vector<char> covered(size);
    std::uint64_t longest = 0;
    for (const Match& match : mems) {
        std::fill_n(covered.begin() + match.query_start, match.length, 1);
        longest = std::max(longest, match.length);
    }
    REQUIRE(found.covered == std::ranges::count(covered, 1));
    REQUIRE(found.longest.length == longest);
    if (longest > 0) REQUIRE(std::ranges::find(mems, found.longest) != mems.end());
}

void require_brute_force(const Corpus& corpus, const std::vector<std::string>& letters,
                         const MatchOptions& options) {
    INFO(describe(corpus));
    CAPTURE(options.min_length);
    const Index index = full_index(corpus);
    const std::vector<std::string_view> queries(letters.begin(), letters.end());
    const auto mems = found_matches(index, queries, MatchKind::mem, options);
    const auto smems = found_matches(index, queries, MatchKind::smem, options);
    const auto mums = found_matches(index, queries, MatchKind::mum, options);
    const auto coverage = match_coverage(index, queries, options);
    for (std::size_t at = 0; at < queries.size(); ++at) {
        const std::string_view query = queries[at];
        INFO(describe(query, {.strands = options.strands}));
        const Matches expected = in_promised_order(all_mems(corpus, query, options));
        const auto statistics = statistics_of(expected, query.size(), options.min_length);
        REQUIRE(mems[at] == expected);
        REQUIRE(smems[at] == only_super_maximal(expected, statistics));
        REQUIRE(mums[at] == only_unique(expected, corpus, query));
        REQUIRE(matching_statistics(index, query, options) == statistics);
        require_coverage(coverage[at], expected, query.size());
    }
}

/// Changed pieces of the corpus, some from the other strand.
std::string patchwork(RandomText& random, const Corpus& corpus, std::size_t pieces,
                      std::size_t longest) {
    std::string query;
    for (; pieces > 0; --pieces) {
        query += random.query(corpus, random.between(4, longest), {.edits = 2});
    }
    return query;
}

TEST_CASE("every kind of match equals brute force") {
    for_each_round("matches", 25, [](RandomText& random) {
        const Corpus corpus = random.one_in(3) ? random.repeat_family(600) : random.corpus(600);
        MatchOptions options{.min_length = random.between(1, random.one_in(3) ? 60 : 10)};
        if (corpus.alphabet == Alphabet::dna) options.strands = Strands(random.between(0, 2));
        require_brute_force(corpus,
                            {patchwork(random, corpus, 2, 90), "", patchwork(random, corpus, 1, 9),
                             corpus.documents.front().substr(0, 200)},
                            options);
    });
}

TEST_CASE("long matches in tandem repeats, where seeds are frequent, equal brute force") {
    for_each_round("tandem matches", 8, [](RandomText& random) {
        const std::string unit = random.letters(random.between(1, 3));
        const auto tandem = [&](std::size_t length) {
            std::string letters = random.letters(random.between(0, 20));
            while (letters.size() < length) letters += unit;
            return random.mutated(letters, random.between(0, 2), true);
        };
        const Corpus corpus{random.alphabet(), {tandem(1200) + tandem(400), tandem(900)}};
        require_brute_force(corpus, {tandem(600) + corpus.documents[1].substr(0, 500)},
                            {.min_length = random.between(8, random.one_in(2) ? 30 : 400)});
    });
}

TEST_CASE("a query of many chunks gives the same matches on any number of threads") {
    RandomText random(Alphabet::dna, 7);
    const Corpus corpus = random.corpus(400);
    const std::string query = patchwork(random, corpus, 400, 100);
    const Index index = full_index(corpus);
    const Matches expected = in_promised_order(all_mems(corpus, query, {.min_length = 9}));
    REQUIRE(expected.size() > 100);
    for (const unsigned threads : {0, 1, 2, 5}) {
        const std::string_view letters = query;
        CHECK(found_matches(index, {&letters, 1}, MatchKind::mem,
                            {.min_length = 9, .threads = threads})[0] == expected);
    }
}

TEST_CASE("the least length of a match is 1 or more, and may be any larger number") {
    const Index index = full_index({Alphabet::dna, {"GATTACA"}});
    CHECK_THROWS_AS(match_coverage(index, {}, {.min_length = 0}), ArgumentError);
    CHECK(matching_statistics(index, "TTAG") == std::vector<std::uint64_t>{3, 2, 1, 1});
    CHECK(matching_statistics(index, "GATTACA",
                              {.min_length = std::numeric_limits<std::uint64_t>::max()}) ==
          std::vector<std::uint64_t>(7));
}

}  // namespace
}  // namespace suffice::testing
