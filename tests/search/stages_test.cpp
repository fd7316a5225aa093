#include <doctest/doctest.h>

#include <algorithm>

#include "engine/api/shard_list.hpp"
#include "engine/search/match_sorter.hpp"
#include "engine/search/matching.hpp"
#include "engine/search/recutter.hpp"
#include "tests/support/indexed_corpus.hpp"
#include "tests/support/random_text.hpp"

namespace suffice::search {
namespace {

constexpr testing::IndexLayout full_only[] = {{"full", Profile::full, 0}};

struct Cut {
    std::uint64_t rows_before = 0;
    std::uint64_t rows = 0;
    std::vector<fm::Lookup> pieces;
};

Cut recut(const testing::IndexedCorpus& indexed, std::string_view letters, std::size_t count) {
    const Target& target = IndexAccess::shards(indexed.indexes().front().index)[0].target;
    const auto& symbols = Matching::of(indexed.corpus().alphabet, {}).single_symbols();
    Cut cut;
    for (std::size_t piece = 0; piece < count; ++piece) {
        const std::size_t first = letters.size() * piece / count;
        cut.pieces.push_back({letters.substr(first, letters.size() * (piece + 1) / count - first)});
    }
    fm::backward_search(target.fm, symbols, {}, cut.pieces);
    for (const fm::Lookup& piece : cut.pieces) cut.rows_before += piece.rows.size();
    Recutter recutter;
    recutter.offer(cut.pieces, 0);
    recutter.recut(target.fm, symbols, {});
    for (const fm::Lookup& piece : cut.pieces) cut.rows += piece.rows.size();
    return cut;
}

TEST_CASE("pieces that are cut anew tile the pattern, and have their own rows and no more") {
    testing::for_each_round("recut", 4, [](testing::RandomText& random) {
        const testing::IndexedCorpus indexed(random.repeat_family(2000), full_only);
        for (int round = 0; round < 20; ++round) {
            const std::size_t count = random.between(2, 20);
            const std::string letters =
                random.query(indexed.corpus(), random.between(count, 10 * count), {.edits = 3});
            if (letters.size() < count) continue;
            const Cut cut = recut(indexed, letters, count);
            REQUIRE(cut.rows <= cut.rows_before);
            std::string joined;
            for (const fm::Lookup& piece : cut.pieces) {
                REQUIRE(!piece.letters.empty());
                REQUIRE(piece.rows.size() ==
                        testing::reference_search(indexed.corpus(), piece.letters,
                                                  {.strands = Strands::forward})
                            .size());
                joined += piece.letters;
            }
            REQUIRE(joined == letters);
        }
    });
}

TEST_CASE("a piece grows out of a repeat") {
    const std::string_view phrase = "one red fox [Webster 1913] sat on a log";
    std::string text(phrase);
    for (int copy = 0; copy < 500; ++copy) text += "[Webster 1913]";
    const Cut cut = recut(testing::IndexedCorpus({Alphabet::bytes, {text}}, full_only), phrase, 3);
    CHECK(cut.rows_before == 503);
    CHECK(cut.rows == 3);
}

TEST_CASE("matches are sorted, whether spread or crowded") {
    MatchSorter sorter;
    testing::for_each_round("match sorter", 20, [&](testing::RandomText& random) {
        const Position size = random.between(1, Position{1} << random.between(0, 40));
        const Position crowd = random.between(0, size);
        std::vector<Match> matches(random.between(0, std::size_t{1} << random.between(0, 11)));
        for (Match& match : matches) {
            const Position start = random.one_in(2) ? random.between(0, size)
                                                    : std::min(size, crowd + random.between(0, 50));
            match = Match(start, random.between(0, 5));
        }
        std::vector<Match> expected = matches;
        std::sort(expected.begin(), expected.end());
        sorter.sort(matches, size);
        REQUIRE(std::ranges::equal(matches, expected, [](Match one, Match other) {
            return one.start() == other.start() && one.distance() == other.distance();
        }));
    });
}

}  // namespace
}  // namespace suffice::search
