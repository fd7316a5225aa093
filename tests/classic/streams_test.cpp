#include <doctest/doctest.h>

#include <suffice/bwt.hpp>
#include <suffice/classic.hpp>
#include <suffice/error.hpp>
#include <suffice/scan.hpp>

#include "tests/support/built_index.hpp"
#include "tests/support/random_text.hpp"

namespace suffice::testing {
namespace {

using namespace std::string_literals;

std::string encoded(ScratchFolder& folder, std::string_view bytes, const BwtStages& stages = {}) {
    std::string stream;
    encode_bwt_stream(
        folder.write("plain", bytes), [&](std::string_view piece) { stream += piece; }, stages);
    return stream;
}

std::string decoded(ScratchFolder& folder, std::string_view stream) {
    std::string bytes;
    std::filesystem::remove(folder / "coded");
    decode_bwt_stream(folder.write("coded", stream),
                      [&](std::string_view piece) { bytes += piece; });
    return bytes;
}

TEST_CASE("each stage of BWT coding on its own") {
    CHECK(burrows_wheeler("mississippi").letters == "ipssm$pissii");
    CHECK(inverse_burrows_wheeler({"ipssm$pissii", 5}) == "mississippi");
    CHECK(inverse_burrows_wheeler(burrows_wheeler("")).empty());
    CHECK(move_to_front("bbab") == "b\0b\1"s);
    CHECK(run_length_encode("abbccc" + std::string(303, 'd')) == "abbccc\0ddd\xAC\2"s);
    CHECK_THROWS_AS(inverse_burrows_wheeler({"ba$", 3}), InputError);
    CHECK_THROWS_AS(inverse_burrows_wheeler({"a$b", 1}), InputError);
    CHECK_THROWS_AS(run_length_decode("aaa", 100), InputError);
    CHECK_THROWS_AS(run_length_decode("aaa\xFF\xFF\xFF\xFF\xFF\1", 100), InputError);
}

TEST_CASE("any bytes come back through any stages") {
    ScratchFolder folder;
    CHECK(decoded(folder, encoded(folder, "")).empty());
    for_each_round("BWT coding", 8, [&](RandomText& random) {
        const std::string bytes = random.corpus(3000).documents[0] + "$\0\xFF"s +
                                  std::string(random.between(0, 300), '\0');
        const Codes text = symbols_of({bytes}, Alphabet::bytes);
        std::string letters;
        for (const auto code : reference_bwt(text, reference_pos(text))) {
            letters += code == 0 ? '$' : static_cast<char>(code - 1);
        }
        CHECK(burrows_wheeler(bytes).letters == letters);
        for (int mask = 0; mask < 8; ++mask) {
            CHECK(decoded(folder, encoded(folder, bytes,
                                          {(mask & 1) != 0, (mask & 2) != 0, (mask & 4) != 0})) ==
                  bytes);
        }
    });
}

TEST_CASE("a changed, cut or extended stream is refused") {
    ScratchFolder folder;
    const std::string stream = encoded(folder, "mississippi mississippi mississippi");
    CHECK_THROWS_AS(decoded(folder, stream + 'x'), InputError);
    for (std::size_t at = 0; at < stream.size(); ++at) {
        CAPTURE(at);
        std::string changed = stream;
        changed[at] = static_cast<char>(changed[at] ^ 1 << at % 8);
        CHECK_THROWS_AS(decoded(folder, changed), InputError);
        CHECK_THROWS_AS(decoded(folder, stream.substr(0, at)), InputError);
    }
}

TEST_CASE("a stream of several blocks comes back, but not without one of them") {
    constexpr std::size_t magic = 8, header = 24, block = 8 << 20;
    ScratchFolder folder;
    const std::string bytes = std::string(block, 'a') + "tail";
    std::string stream = encoded(folder, bytes, {false, false, false});
    CHECK((decoded(folder, stream) == bytes));
    CHECK_THROWS_AS(decoded(folder, stream.erase(magic, header + block)), InputError);
}

TEST_CASE("the border table follows its definition") {
    for_each_round("borders", 30, [](RandomText& random) {
        const std::string pattern = random.corpus(60).documents[0];
        const auto table = border_table(pattern);
        for (std::size_t size = 1; size <= pattern.size(); ++size) {
            std::size_t border = size - 1;
            while (!pattern.starts_with(pattern.substr(size - border, border))) --border;
            REQUIRE(table.at(size - 1) == border);
        }
    });
}

TEST_CASE("a scan finds what brute force finds, also across the pieces of a long document") {
    for_each_round("scan", 12, [](RandomText& random) {
        const Corpus corpus = random.corpus(random.one_in(3) ? 40'000 : 500);
        ScratchFolder folder;
        for (std::size_t number = 0; number < corpus.documents.size(); ++number) {
            folder.write(std::to_string(1'000'000 + number), corpus.documents[number]);
        }
        std::vector<std::string> patterns;
        for (const std::size_t length : {1, 2, 5, 30})
            patterns.push_back(random.query(corpus, length, {}));
        for (const ScanMethod method : {ScanMethod::kmp, ScanMethod::naive}) {
            std::vector<std::vector<Hit>> found(patterns.size());
            scan(folder.path(), patterns,
                 {.alphabet = corpus.alphabet,
                  .input = {.format = InputFormat::text},
                  .method = method},
                 [&](std::size_t pattern, std::string_view, std::span<const Hit> hits) {
                     found[pattern].insert(found[pattern].end(), hits.begin(), hits.end());
                 });
            for (std::size_t at = 0; at < patterns.size(); ++at) {
                CHECK((found[at] == reference_search(corpus, patterns[at])));
            }
        }
    });
}

TEST_CASE("KMP stays within 2n comparisons where the naive search takes mn") {
    constexpr std::size_t n = 50'000, m = 100;
    ScratchFolder folder;
    const auto file = folder.write("text", std::string(n, 'a'));
    const std::vector patterns{std::string(m - 1, 'a') + 'b'};
    const auto comparisons = [&](ScanMethod method) {
        return scan(file, patterns, {.method = method}, {}).comparisons.at(0);
    };
    CHECK(comparisons(ScanMethod::kmp) == 2 * n - m + 1);
    CHECK(comparisons(ScanMethod::naive) == (n - m + 1) * m);
}

}  // namespace
}  // namespace suffice::testing
