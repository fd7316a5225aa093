#include <doctest/doctest.h>

#include <map>

#include "tests/support/indexed_corpus.hpp"
#include "tests/support/random_text.hpp"
#include "tests/support/search_report.hpp"

namespace suffice::testing {
namespace {

enum class WalkSide : std::uint8_t { left, right };

std::vector<Hit> occurrences_of(const Corpus& corpus, std::string_view string) {
    if (!string.empty()) return reference_search(corpus, string, {.strands = Strands::forward});
    std::vector<Hit> hits;
    for (std::size_t document = 0; document < corpus.documents.size(); ++document) {
        for (std::size_t at = 0; at <= corpus.documents[document].size(); ++at) {
            hits.push_back({document, at, at});
        }
    }
    return hits;
}

/// The occurrences that reach one letter further, by that letter as a cursor names it.
std::map<unsigned char, std::vector<Hit>> grown_by_letter(const Corpus& corpus,
                                                          const std::vector<Hit>& hits,
                                                          WalkSide side) {
    std::map<unsigned char, std::vector<Hit>> grown;
    for (Hit hit : hits) {
        const std::string& text = corpus.documents[hit.document];
        if (side == WalkSide::left ? hit.start == 0 : hit.end == text.size()) continue;
        const char letter = side == WalkSide::left ? text[--hit.start] : text[hit.end++];
        if (corpus.alphabet == Alphabet::bytes) {
            grown[letter].push_back(hit);
            continue;
        }
        for (char name = 'A'; name <= 'Z'; ++name) {
            if (letters_match(name, letter, corpus.alphabet)) {
                grown[name].push_back(hit);
                break;  // T comes before U.
            }
        }
    }
    return grown;
}

void check_extensions(const std::vector<Extension>& found,
                      const std::map<unsigned char, std::vector<Hit>>& expected) {
    REQUIRE(found.size() == expected.size());
    auto extension = found.begin();
    for (const auto& [letter, hits] : expected) {
        REQUIRE(static_cast<unsigned char>(extension->letter) == letter);
        REQUIRE(extension->cursor.count() == hits.size());
        require_same_hits(extension->cursor.locate(), hits);
        ++extension;
    }
}

void check_cursor(const Cursor& cursor, const Corpus& corpus, std::string_view string) {
    INFO(describe(string, {}));
    const auto hits = occurrences_of(corpus, string);
    REQUIRE(cursor.length() == string.size());
    REQUIRE(cursor.count() == hits.size());
    require_same_hits(cursor.locate(), hits);
    check_extensions(cursor.left_extensions(), grown_by_letter(corpus, hits, WalkSide::left));
    check_extensions(cursor.right_extensions(), grown_by_letter(corpus, hits, WalkSide::right));
}

/// Grows `target` from a random place outwards, by letter or by a listed extension.
void walk(RandomText& random, Cursor cursor, const Corpus& corpus, std::string_view target) {
    std::size_t start = random.between(0, target.size());
    std::size_t end = start;
    while (end - start < target.size()) {
        const bool left = end == target.size() || (start > 0 && random.one_in(2));
        const char letter = left ? target[--start] : target[end++];
        const auto listed = left ? cursor.left_extensions() : cursor.right_extensions();
        cursor = left ? cursor.extend_left(letter) : cursor.extend_right(letter);
        for (const Extension& extension : listed) {
            if (extension.letter == letter && random.one_in(2)) cursor = extension.cursor;
        }
        check_cursor(cursor, corpus, target.substr(start, end - start));
    }
}

TEST_CASE("a cursor that grows at both ends agrees with a scan at every step") {
    for_each_round("cursor", 6, [](RandomText& random) {
        const IndexedCorpus indexed(random.corpus(random.one_in(2) ? 30 : 500));
        const Corpus& corpus = indexed.corpus();
        INFO(describe(corpus));
        for (const LaidOutIndex& each : indexed.indexes()) {
            INFO("profile ", std::string(each.layout.name));
            check_cursor(each.index.cursor(), corpus, "");
            for (int walks = 0; walks < 3; ++walks) {
                const std::string target = random.query(corpus, random.between(1, 16), {});
                walk(random, each.index.cursor(), corpus, target);
            }
        }
    });
}

}  // namespace
}  // namespace suffice::testing
