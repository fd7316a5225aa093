#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <sdsl/construct_bwt.hpp>
#include <sdsl/construct_lcp.hpp>
#include <sdsl/construct_sa.hpp>

#include "engine/build/builder.hpp"
#include "engine/esa/enhanced_suffix_array.hpp"
#include "tests/support/built_index.hpp"
#include "tests/support/random_text.hpp"

namespace suffice::building {
namespace {

using testing::BuiltIndex;
using testing::Codes;
using testing::Column;

struct StoredTables {
    explicit StoredTables(BuiltIndex& index) {
        const fm::FmIndex fm(index.container, index.metadata.alphabet, index.metadata.fm,
                             fm::Storage::octal);
        const esa::EnhancedSuffixArray tables(index.container, fm.rows());
        for (sort::Row row = 0; row < fm.rows(); ++row) {
            REQUIRE(tables.rank(tables.pos(row)) == row);
            pos.push_back(tables.pos(row));
            lcp.push_back(tables.lcp(row));
            child.push_back(tables.child(row));
            bwt.push_back(fm.forward.access(row).symbol);
            reverse_bwt.push_back(fm.reverse.access(row).symbol);
        }
    }

    Column pos;
    Column lcp;
    Column child;
    Codes bwt;
    Codes reverse_bwt;
};

void check_against_brute_force(std::vector<std::string> documents, Alphabet alphabet) {
    BuiltIndex index(documents, alphabet);
    const StoredTables stored(index);
    const Column pos = testing::reference_pos(index.symbols);
    CHECK(stored.pos == pos);
    CHECK(stored.lcp == testing::reference_lcp(index.symbols, pos));
    CHECK(stored.bwt == testing::reference_bwt(index.symbols, pos));
    for (std::string& document : documents) std::ranges::reverse(document);
    const Codes reversed = testing::symbols_of(documents, alphabet);
    CHECK(stored.reverse_bwt == testing::reference_bwt(reversed, testing::reference_pos(reversed)));
    CHECK_NOTHROW(index.container.verify());
    CHECK_NOTHROW(index.container.refuse_unknown_sections());
}

std::string every_byte() {
    std::string bytes(256, '\0');
    std::iota(bytes.begin(), bytes.end(), 0);
    return bytes;
}

TEST_CASE("malayalam has the tables of the textbook") {
    BuiltIndex index({"malayalam"}, Alphabet::bytes);
    const StoredTables stored(index);
    CHECK(stored.pos == Column{9, 5, 1, 7, 3, 6, 2, 8, 0, 4});
    CHECK(stored.lcp == Column{0, 0, 3, 1, 1, 0, 2, 0, 1, 0});
    CHECK(stored.child == Column{1, 5, 2, 4, 3, 7, 6, 9, 8, 1});
    Codes bwt = testing::symbols_of({"mymllaaa", "a"}, Alphabet::bytes);
    bwt.pop_back();
    CHECK(stored.bwt == bwt);
}

TEST_CASE("the stored tables are those of brute force") {
    testing::for_each_round("stored tables", 15, [](testing::RandomText& random) {
        check_against_brute_force(random.corpus(2000).documents, random.alphabet());
    });
    check_against_brute_force({"A"}, Alphabet::dna);
    check_against_brute_force({"", "", "NNNN", "", "NNNN", ""}, Alphabet::dna);
    check_against_brute_force({every_byte() + every_byte(), "", every_byte()}, Alphabet::bytes);
    check_against_brute_force({every_byte().substr(1), every_byte().substr(9)}, Alphabet::bytes);
}

TEST_CASE("the stored tables are those of sdsl-lite") {
    testing::RandomText random(Alphabet::dna, 3);
    std::string letters;
    for (int piece = 0; piece < 40; ++piece) {
        letters += random.letters(3000);
        letters += random.mutated(letters.substr(letters.size() / 3, 2000), 3, true) + "NNNN";
    }
    BuiltIndex index({letters}, Alphabet::dna);
    const StoredTables stored(index);

    sdsl::cache_config cache(false, index.folder.path().string(), "oracle");
    sdsl::int_vector<8> text(index.symbols.size());
    std::copy(index.symbols.begin(), index.symbols.end(), text.begin());
    sdsl::store_to_cache(text, sdsl::conf::KEY_TEXT, cache);
    sdsl::construct_sa<8>(cache);
    sdsl::construct_lcp_kasai<8>(cache);
    sdsl::construct_bwt<8>(cache);
    const auto holds = [&](auto table, const char* key, const auto& ours) {
        return sdsl::load_from_cache(table, key, cache) &&
               std::equal(ours.begin(), ours.end(), table.begin(), table.end());
    };
    CHECK(holds(sdsl::int_vector<>(), sdsl::conf::KEY_SA, stored.pos));
    CHECK(holds(sdsl::int_vector<>(), sdsl::conf::KEY_LCP, stored.lcp));
    CHECK(holds(sdsl::int_vector<8>(), sdsl::conf::KEY_BWT, stored.bwt));
}

TEST_CASE("neither the thread count nor the width of entries changes a byte") {
    const auto check = [](const std::vector<std::string>& documents, Alphabet alphabet) {
        testing::ScratchFolder folder;
        const auto files = testing::write_documents(folder, documents);
        for (const Profile profile : {Profile::full, Profile::fm}) {
            const auto bytes_of = [&](unsigned threads, Forcing forcing) {
                build_index(files, folder / "index.sfx",
                            {.profile = profile,
                             .alphabet = alphabet,
                             .input = {.format = InputFormat::text},
                             .threads = threads,
                             .overwrite = true},
                            forcing);
                return testing::read_file(folder / "index.sfx");
            };
            const std::string expected = bytes_of(1, {});
            CHECK((bytes_of(2, {}) == expected));
            CHECK((bytes_of(64, {.wide = true}) == expected));
        }
    };
    testing::for_each_round("same bytes", 2, [&](testing::RandomText& random) {
        check(random.repeat_family(200'000).documents, random.alphabet());
    });
    check({every_byte() + every_byte(), "", "a"}, Alphabet::bytes);
}

}  // namespace
}  // namespace suffice::building
