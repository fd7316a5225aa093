// On a small text the cost model soon leaves the index, or never enters it. These tests weigh the
// text so that searches stay in the index for longer, as they do in a genome.
#include <doctest/doctest.h>

#include "engine/api/shard_list.hpp"
#include "engine/search/search.hpp"
#include "tests/support/cpu_levels.hpp"
#include "tests/support/indexed_corpus.hpp"
#include "tests/support/random_text.hpp"
#include "tests/support/search_report.hpp"

namespace suffice::search {
namespace {

std::vector<Hit> hits_with_weight(const Index& index, std::uint64_t text_weight,
                                  std::string_view query, const SearchOptions& options) {
    const Target& target = IndexAccess::shards(index)[0].target;
    std::vector<Hit> found;
    find_hits(target, Costs(target, text_weight), {&query, 1}, options,
              [&](std::size_t, std::span<const Hit> hits) {
                  found.insert(found.end(), hits.begin(), hits.end());
              });
    return found;
}

SearchOptions strategy_options(testing::RandomText& random, std::size_t errors,
                               std::size_t length) {
    SearchOptions options;
    (random.one_in(3) ? options.mismatches : options.edits) = static_cast<std::uint32_t>(errors);
    options.all_starts = options.edits > 0 && random.one_in(2);
    options.method = random.one_in(4) ? Method::backtrack : Method::schemes;
    options.iupac = random.alphabet() == Alphabet::dna && random.one_in(4);
    options.ignore_case = random.one_in(4);
    if (random.one_in(5))
        options.exact_prefix = static_cast<std::uint32_t>(random.between(1, length / 2));
    if (random.one_in(5))
        options.exact_suffix = static_cast<std::uint32_t>(random.between(1, length / 2));
    return options;
}

void check_strategies(const testing::IndexedCorpus& indexed, testing::RandomText& random,
                      std::size_t errors, std::size_t length) {
    const SearchOptions options = strategy_options(random, errors, length);
    const std::string query = random.query(indexed.corpus(), length, options);
    INFO(testing::describe(indexed.corpus()), "\n", testing::describe(query, options));
    const std::vector<Hit> expected = testing::reference_search(indexed.corpus(), query, options);
    const auto& laid_out = indexed.indexes()[random.between(0, indexed.indexes().size() - 1)];
    const std::uint64_t weight = errors > 4 ? 20 : std::uint64_t{1} << random.between(2, 14);
    INFO(laid_out.layout.name, ", text weight ", weight);
    testing::require_same_hits(hits_with_weight(laid_out.index, weight, query, options), expected);
}

}  // namespace

TEST_CASE("hits are the same however long a search stays in the index, on every processor") {
    testing::for_each_round("strategies", 6, [](testing::RandomText& random) {
        const testing::IndexedCorpus indexed(random.one_in(2) ? random.corpus(2000)
                                                              : random.repeat_family(2000));
        testing::for_each_cpu_level([&] {
            for (int query = 0; query < 8; ++query) {
                const std::size_t errors = random.between(0, 4);
                check_strategies(indexed, random, errors, random.between(2 * errors + 2, 60));
            }
            const std::size_t many = random.between(5, 40);
            check_strategies(indexed, random, many, many * random.between(6, 12));
        });
    });
}

TEST_CASE("more hits than are kept in memory come out whole and in order") {
    std::string text;
    while (text.size() < 1'200'000) text += "AAAAAAAAAAAAAAAAAAAC";
    const testing::Corpus corpus{Alphabet::dna, {text, "TTTTGTTT"}};
    constexpr testing::IndexLayout layouts[] = {{"fm", Profile::fm, 0},
                                                {"compact", Profile::compact, 8}};
    const testing::IndexedCorpus indexed(corpus, layouts);
    for (const SearchOptions& options :
         {SearchOptions{}, {.mismatches = 1}, {.edits = 1}, {.edits = 1, .all_starts = true}}) {
        const std::string_view query = options.mismatches + options.edits > 0 ? "AACA" : "A";
        const auto expected = testing::reference_search(corpus, query, options);
        for (const auto& each : indexed.indexes()) {
            testing::require_same_hits(each.index.search(query, options), expected);
        }
    }
}

}  // namespace suffice::search
