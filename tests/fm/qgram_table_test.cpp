#include <doctest/doctest.h>

#include "engine/api/shard_list.hpp"
#include "tests/support/indexed_corpus.hpp"
#include "tests/support/random_text.hpp"

namespace suffice::fm {

TEST_CASE("the q-gram table gives the rows that backward steps give") {
    std::uint64_t compared = 0;
    testing::for_each_round("q-grams", 6, [&](testing::RandomText& random) {
        const testing::IndexedCorpus indexed(random.corpus(6000));
        const FmIndex& index = IndexAccess::shards(indexed.indexes().front().index)[0].fm;
        const QgramCoding& coding = index.qgrams.coding();
        for (std::uint64_t code = 0; code < coding.code_count(); ++code) {
            Rows expected{0, index.rows()};
            for (std::uint64_t rest = code, step = 0; step < coding.length;
                 ++step, rest /= coding.base) {
                const auto symbol =
                    std::ranges::find(coding.digits, rest % coding.base) - coding.digits.begin();
                expected = index.forward.backward_step(static_cast<Symbol>(symbol), expected);
            }
            if (const auto rows = index.qgrams.rows(code)) {
                REQUIRE(*rows == expected);
                ++compared;
            }
        }
    });
    CHECK(compared > 1000);
}

}  // namespace suffice::fm
