// Shards answer as one file does, which other suites compare with brute force.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include <suffice/suffice.hpp>

#include "engine/api/repeat_source.hpp"
#include "engine/shards/joint_mems.hpp"
#include "tests/support/indexed_corpus.hpp"
#include "tests/support/random_text.hpp"

namespace suffice {
namespace {

using testing::Corpus;
using testing::RandomText;

struct Twins {
    Twins(Corpus corpus, std::uint64_t shard_size, Profile profile = Profile::full)
        : indexed(std::move(corpus),
                  std::array{testing::IndexLayout{"one", profile, 0},
                             testing::IndexLayout{"many", profile, 0, shard_size}}),
          one(indexed.indexes()[0].index),
          many(indexed.indexes()[1].index) {}

    testing::IndexedCorpus indexed;
    Index one;
    Index many;
};

/// Documents that share stretches, exactly or nearly, with empty ones among them.
Corpus related_documents(RandomText& random) {
    Corpus corpus = random.corpus(300);
    for (std::size_t copies = random.between(2, 6); copies > 0; --copies) {
        const std::string original =
            corpus.documents[random.between(0, corpus.documents.size() - 1)];
        corpus.documents.push_back(random.letters(random.between(0, 20)) +
                                   random.mutated(original, random.between(0, 9), true));
        if (random.one_in(4)) corpus.documents.emplace_back();
    }
    return corpus;
}

using Rows = std::vector<std::pair<std::size_t, Hit>>;

Rows rows_of(const Index& index, std::span<const std::string_view> queries,
             const SearchOptions& options) {
    Rows rows;
    index.search(queries, options, [&](std::size_t query, std::span<const Hit> hits) {
        CHECK(!hits.empty());
        for (const Hit& hit : hits) rows.emplace_back(query, hit);
    });
    return rows;
}

void check_same_rows(const Twins& twins, const std::vector<std::string>& queries,
                     const SearchOptions& options) {
    const std::vector<std::string_view> views(queries.begin(), queries.end());
    CHECK((rows_of(twins.many, views, options) == rows_of(twins.one, views, options)));
    CHECK(twins.many.count(views, options) == twins.one.count(views, options));
}

TEST_CASE("search and count give the rows of one file") {
    testing::for_each_round("sharded search", 8, [](RandomText& random) {
        const Twins twins(related_documents(random), random.between(1, 300),
                          random.one_in(2) ? Profile::full : Profile::fm);
        for (int round = 0; round < 16; ++round) {
            SearchOptions options{.best = random.one_in(2),
                                  .max_hits = random.one_in(2) ? 0 : random.between(1, 9)};
            (random.one_in(2) ? options.edits : options.mismatches) =
                static_cast<std::uint32_t>(random.between(0, 6));
            options.all_starts = options.edits > 0 && random.one_in(3);
            std::vector<std::string> queries;
            while (queries.size() < 12) {
                queries.push_back(
                    random.query(twins.indexed.corpus(), random.between(7, 30), options));
                if (queries.back().size() < 7) queries.pop_back();
            }
            check_same_rows(twins, queries, options);
            for (const Hit& hit : twins.one.search(queries.front(), options)) {
                CHECK(twins.many.alignment(queries.front(), hit, options) ==
                      twins.one.alignment(queries.front(), hit, options));
            }
        }
    });
}

TEST_CASE("floods of hits keep their order, limits and best distance") {
    const std::string flood(20'000, 'a');
    const Twins twins({Alphabet::bytes,
                       {"aaaaaaab", flood, "aaaaaaaaaxyz", flood.substr(9000), flood, "aaaaaabb"}},
                      1);
    REQUIRE(twins.many.info().shards == 6);
    const std::vector<std::string> queries{"aaaaaaaa", "aaaaaaab", "aaaacccc", "aaaaaabb",
                                           "aaaaaxyz", "aacccccc", "cccccccc", "aaaabbbb"};
    for (const std::uint64_t max_hits : {0, 3, 25'000}) {
        for (const std::uint32_t errors : {0, 6}) {
            check_same_rows(twins, queries, {.mismatches = errors, .max_hits = max_hits});
            check_same_rows(twins, queries,
                            {.mismatches = errors, .best = true, .max_hits = max_hits});
        }
    }
}

TEST_CASE("queries with few hits each may together overflow a block, and fill more than one") {
    const std::string run(150, 'a');
    const Twins twins({Alphabet::bytes, {run, run, run}}, 1);
    check_same_rows(twins, std::vector<std::string>(1100, "aa"), {.max_hits = 400});
}

TEST_CASE("a hit handler may search, and all queries are checked before the first hit") {
    const Twins twins({Alphabet::bytes, {"abab", "ba", "ab"}}, 1);
    std::vector<std::string_view> queries{"ab", "ba"};
    std::size_t inner_hits = 0;
    twins.many.search(queries, {}, [&](std::size_t, std::span<const Hit> hits) {
        const std::vector<Hit> before(hits.begin(), hits.end());
        inner_hits += hits.size() * twins.many.search("a").size();
        CHECK(std::ranges::equal(hits, before));
    });
    CHECK(inner_hits == 5 * 4);
    queries.resize(5000, "ab");
    queries.emplace_back();
    CHECK_THROWS_AS(twins.many.search(queries, {}, [](auto, auto) { FAIL("a hit came first"); }),
                    ArgumentError);
    CHECK_THROWS_AS(twins.many.search({}, {.iupac = true}, {}), ArgumentError);
}

void check_same_cursors(const Cursor& one, const Cursor& many, int depth) {
    CHECK(many.count() == one.count());
    CHECK((many.locate() == one.locate()));
    if (depth == 0) return;
    const auto extensions = depth % 2 == 0 ? &Cursor::left_extensions : &Cursor::right_extensions;
    const auto expected = (one.*extensions)();
    const auto found = (many.*extensions)();
    REQUIRE(found.size() == expected.size());
    for (std::size_t at = 0; at < found.size(); ++at) {
        CHECK(found[at].letter == expected[at].letter);
        check_same_cursors(expected[at].cursor, found[at].cursor, depth - 1);
    }
}

TEST_CASE("documents and cursors are those of one file") {
    testing::for_each_round("sharded cursor", 3, [](RandomText& random) {
        const Twins twins(related_documents(random), random.between(1, 200));
        check_same_cursors(twins.one.cursor(), twins.many.cursor(), 3);
        CHECK(twins.many.info().letters == twins.one.info().letters);
        const auto& documents = twins.indexed.corpus().documents;
        for (std::size_t number = 0; number < documents.size(); ++number) {
            CHECK(twins.many.document(number).name == twins.one.document(number).name);
            CHECK(twins.many.extract(number, 0, documents[number].size()) == documents[number]);
        }
        CHECK_THROWS_AS(std::ignore = twins.many.document(documents.size()), ArgumentError);
        twins.many.verify({.deep = true});
    });
}

auto matches_of(const Index& index, std::span<const std::string_view> queries, MatchKind kind,
                const MatchOptions& options) {
    std::vector<std::pair<std::size_t, Match>> rows;
    find_matches(index, queries, kind, options,
                 [&](std::size_t query, const Match& match) { rows.emplace_back(query, match); });
    return rows;
}

TEST_CASE("matches of every kind are those of one file") {
    testing::for_each_round("sharded matches", 8, [](RandomText& random) {
        const Twins twins(related_documents(random), random.between(1, 300));
        std::vector<std::string> letters(6);
        for (std::string& query : letters) {
            for (int part = 0; part < 3; ++part) {
                query += random.query(twins.indexed.corpus(), random.between(1, 40), {.edits = 2});
            }
        }
        const std::vector<std::string_view> queries(letters.begin(), letters.end());
        const MatchOptions options{.min_length = random.between(1, 12)};
        for (const MatchKind kind : {MatchKind::mem, MatchKind::smem, MatchKind::mum}) {
            CHECK((matches_of(twins.many, queries, kind, options) ==
                   matches_of(twins.one, queries, kind, options)));
        }
        const auto expected = match_coverage(twins.one, queries, options);
        const auto found = match_coverage(twins.many, queries, options);
        for (std::size_t query = 0; query < queries.size(); ++query) {
            CHECK(found[query].covered == expected[query].covered);
            CHECK((found[query].longest == expected[query].longest));
            CHECK(matching_statistics(twins.many, queries[query], options) ==
                  matching_statistics(twins.one, queries[query], options));
        }
    });
}

TEST_CASE("maximal matches that wait on disk keep their order") {
    RandomText random(Alphabet::dna, 1);
    const Twins twins({Alphabet::dna, {"AC" + random.letters(900), "CA" + random.letters(900)}}, 1);
    const std::string query = random.letters(900);
    const repeats::QueryText queries(Alphabet::dna, std::array{std::string_view(query)}, {});
    repeats::JointJob job{{}, {0, 903}, queries, 1, 1};
    for (const IndexParts& shard : IndexAccess::shards(twins.many)) {
        job.sources.push_back({shard.text, shard.fm, *shard.esa});
    }
    std::vector<std::array<std::uint64_t, 3>> rows;
    const auto keep = [&](const repeats::StrandMatch& match) {
        rows.push_back({match.start, match.position, match.length});
    };
    repeats::find_mems({repeat_source(twins.one, "this test"), queries, 1, 1}, keep);
    const auto expected = std::exchange(rows, {});
    REQUIRE(expected.size() > 1000);
    shards::find_joint_mems(job, keep, 100);
    CHECK((rows == expected));
}

TEST_CASE("what needs one suffix array says so") {
    const Twins twins({Alphabet::bytes, {"abab", "abab"}}, 1);
    const auto names_merge = doctest::Contains("suffice merge");
    CHECK_THROWS_WITH_AS(find_repeats(twins.many, {}, {}), names_merge, IncompatibleIndexError);
    CHECK_THROWS_WITH_AS(find_pairs(twins.many, {}, {}), names_merge, IncompatibleIndexError);
    CHECK_THROWS_WITH_AS(find_repeated_spans(twins.many, {}, {}), names_merge,
                         IncompatibleIndexError);
    CHECK_THROWS_WITH_AS(SuffixTree{twins.many}, names_merge, IncompatibleIndexError);
    CHECK_THROWS_WITH_AS(std::ignore = twins.many.table(Table::pos, 0, 1), names_merge,
                         IncompatibleIndexError);
}

}  // namespace
}  // namespace suffice
