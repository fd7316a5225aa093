#include <doctest/doctest.h>

#include <algorithm>
#include <future>

#include "tests/support/random_text.hpp"
#include "tests/support/search_check.hpp"
#include "tests/support/search_report.hpp"

namespace suffice::testing {
namespace {

std::uint32_t draw(RandomText& random, std::size_t least, std::size_t most) {
    return static_cast<std::uint32_t>(random.between(least, most));
}

SearchOptions with_errors(RandomText& random, std::uint32_t errors) {
    if (random.one_in(3)) return {.mismatches = errors};
    return {.edits = errors, .all_starts = random.one_in(3)};
}

/// Sets each remaining option now and then, for queries of about `length` letters.
SearchOptions with_extras(RandomText& random, SearchOptions options, std::size_t length) {
    if (random.alphabet() == Alphabet::dna) {
        options.strands = static_cast<Strands>(random.between(0, 2));
        options.iupac = random.one_in(2);
    } else {
        options.strands = random.one_in(2) ? Strands::both : Strands::forward;
    }
    options.equate_il = random.alphabet() == Alphabet::protein && random.one_in(2);
    options.ignore_case = random.one_in(2);
    if (random.one_in(3)) options.exact_prefix = draw(random, 1, length / draw(random, 1, 4) + 1);
    if (random.one_in(3)) options.exact_suffix = draw(random, 1, length / draw(random, 1, 4) + 1);
    options.best = random.one_in(4);
    if (random.one_in(4)) options.max_hits = random.between(1, 12);
    return options;
}

struct QueryShape {
    std::size_t count;
    std::size_t shortest;
    std::size_t longest;
};

std::vector<std::string> draw_queries(RandomText& random, const Corpus& corpus, QueryShape shape,
                                      const SearchOptions& options) {
    std::vector<std::string> queries(shape.count);
    for (std::string& query : queries) {
        query = random.query(corpus, random.between(shape.shortest, shape.longest), options);
    }
    return queries;
}

void check_drawn(RandomText& random, const IndexedCorpus& indexed, QueryShape shape,
                 const SearchOptions& options) {
    check_searches(indexed, draw_queries(random, indexed.corpus(), shape, options), options);
}

TEST_CASE("exact search equals a scan") {
    for_each_round("exact", 10, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(random.one_in(2) ? 40 : 2000));
        check_drawn(random, indexed, {6, 1, 4}, {});
        check_drawn(random, indexed, {40, 5, 40}, {});
        check_drawn(random, indexed, {6, 41, 400}, {});
    });
}

TEST_CASE("every K below a short query's length equals a scan") {
    for_each_round("every K", 8, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(random.one_in(2) ? 20 : 150));
        const std::size_t length = random.between(2, 12);
        for (std::uint32_t errors = 0; errors < length; ++errors) {
            check_drawn(random, indexed, {3, length, length}, with_errors(random, errors));
        }
    });
}

TEST_CASE("reads with a few errors equal a scan") {
    for_each_round("reads", 6, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(3000));
        check_drawn(random, indexed, {8, 10, 30}, with_errors(random, draw(random, 1, 3)));
        check_drawn(random, indexed, {8, 31, 140}, with_errors(random, draw(random, 1, 8)));
        check_drawn(random, indexed, {3, 141, 600}, with_errors(random, draw(random, 1, 24)));
    });
}

TEST_CASE("long queries with any number of errors equal a scan") {
    for_each_round("many errors", 4, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(300));
        const std::size_t length = random.between(13, 200);
        const QueryShape shape{2, length, length + 2};
        check_drawn(random, indexed, shape, with_errors(random, draw(random, 1, length - 1)));
        check_drawn(random, indexed, shape,
                    with_errors(random, draw(random, length - 1, length - 1)));
    });
}

TEST_CASE("search in a large family of repeats equals a scan") {
    for_each_round("repeats", 3, [](RandomText& random) {
        const IndexedCorpus indexed(random.repeat_family(12'000));
        check_drawn(random, indexed, {2, 16, 30}, with_errors(random, draw(random, 1, 4)));
        check_drawn(random, indexed, {2, 40, 110}, with_errors(random, draw(random, 1, 9)));
        check_drawn(random, indexed, {2, 30, 60},
                    with_extras(random, with_errors(random, draw(random, 0, 4)), 30));
    });
}

TEST_CASE("any mix of options equals a scan") {
    for_each_round("options", 8, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(600));
        for (int mix = 0; mix < 8; ++mix) {
            const std::uint32_t errors = random.one_in(4) ? 0 : draw(random, 1, 4);
            const std::size_t length = errors + random.between(1, random.one_in(2) ? 12 : 80);
            check_drawn(random, indexed, {4, length, length + 3},
                        with_extras(random, with_errors(random, errors), length));
        }
    });
}

TEST_CASE("a batch larger than what is kept in flight stays in order") {
    for_each_round("large batch", 1, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(150));
        check_drawn(random, indexed, {1100, 12, 24}, {});
        check_drawn(random, indexed, {600, 12, 24}, with_errors(random, 1));
    });
}

TEST_CASE("a planted query of 100,000 letters is found") {
    // Independent letters of four kinds, so that the reference leaves every other start at once.
    RandomText random(Alphabet::dna, 1);
    std::string text(103'000, 'A');
    for (char& letter : text) letter = "ACGT"[random.between(0, 3)];
    const std::string planted = text.substr(2000, 100'000);
    const IndexedCorpus indexed({Alphabet::dna, {"ACGT", text}});

    for (const SearchOptions options : {SearchOptions{}, {.mismatches = 9}, {.edits = 5}}) {
        const std::string query = reverse_complement(
            random.mutated(planted, options.mismatches + options.edits, options.edits > 0));
        REQUIRE(indexed.indexes().front().index.count(query, options) == 1);
        check_searches(indexed, {query}, options);
    }
}

TEST_CASE("raising K only adds rows") {
    for_each_round("raising K", 4, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(500));
        const Index& index = indexed.indexes().front().index;
        const std::string query = random.query(indexed.corpus(), 12, {.edits = 2});
        INFO(describe(indexed.corpus()));
        for (std::uint32_t edits = 1; edits < query.size(); ++edits) {
            INFO(describe(query, {.edits = edits}));
            auto hits = index.search(query, {.edits = edits});
            std::erase_if(hits, [&](const Hit& hit) { return hit.distance == edits; });
            require_same_hits(hits, index.search(query, {.edits = edits - 1}));
        }
    });
}

TEST_CASE("many threads may search one index at once") {
    for_each_round("threads", 1, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(1000));
        std::vector<std::future<void>> searches;
        for (std::uint32_t errors = 0; errors < 6; ++errors) {
            const SearchOptions options = with_errors(random, errors);
            searches.push_back(
                std::async(std::launch::async, check_searches, std::cref(indexed),
                           draw_queries(random, indexed.corpus(), {8, 30, 60}, options), options));
        }
        for (auto& search : searches) search.get();
    });
}

TEST_CASE("extract returns the letters as the input had them") {
    for_each_round("extract", 4, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(1000));
        const auto& documents = indexed.corpus().documents;
        for (const LaidOutIndex& each : indexed.indexes()) {
            for (std::size_t number = 0; number < documents.size(); ++number) {
                const std::string& text = documents[number];
                const std::size_t start = random.between(0, text.size());
                const std::size_t end = random.between(start, text.size());
                REQUIRE(each.index.extract(number, 0, text.size()) == text);
                REQUIRE(each.index.extract(number, start, end) == text.substr(start, end - start));
            }
        }
    });
}

}  // namespace
}  // namespace suffice::testing
