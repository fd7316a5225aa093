#include "engine/esa/enhanced_suffix_array.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "engine/esa/exact_search.hpp"
#include "tests/support/built_index.hpp"
#include "tests/support/random_text.hpp"

namespace suffice::esa {
namespace {

using testing::BuiltIndex;
using testing::Codes;
using testing::Column;

/// Returns the number of leaves under `rows`.
std::uint64_t check_subtree(const EnhancedSuffixArray& tables, const Column& lcp, Rows rows) {
    if (rows.size() == 1) return 1;
    const LcpInterval node = tables.interval(rows);
    const auto* least = std::min_element(lcp.data() + rows.first + 1, lcp.data() + rows.last);
    REQUIRE(node.depth == *least);
    std::uint64_t leaves = 0;
    tables.for_each_child(node, [&](Rows child) {
        Row end = child.first + 1;
        while (end < rows.last && lcp[end] > node.depth) ++end;
        REQUIRE(child.last == end);
        leaves += check_subtree(tables, lcp, child);
    });
    return leaves;
}

Rows reference_rows(const BuiltIndex& index, const Column& pos, const Codes& pattern) {
    Rows rows;
    for (Row row = 0; row < pos.size(); ++row) {
        std::size_t at = 0;
        while (at < pattern.size() && index.symbols[pos[row] + at] == pattern[at] &&
               text::can_match(index.metadata.alphabet, pattern[at])) {
            ++at;
        }
        if (at == pattern.size()) rows = {rows.empty() ? row : rows.first, row + 1};
    }
    return rows;
}

TEST_CASE("the child table spans the suffix tree, and both searches find a pattern's rows") {
    testing::for_each_round("enhanced suffix array", 15, [](testing::RandomText& random) {
        const testing::Corpus corpus = random.corpus(1500);
        BuiltIndex index(corpus.documents, corpus.alphabet);
        const EnhancedSuffixArray tables(index.container, index.symbols.size());
        const Column pos = testing::reference_pos(index.symbols);
        const Column lcp = testing::reference_lcp(index.symbols, pos);
        CHECK(tables.root().depth == 0);
        CHECK(check_subtree(tables, lcp, tables.root().rows) == pos.size());

        for (std::size_t round = 0; round < 60; ++round) {
            const std::size_t length = random.between(1, round % 4 == 0 ? 400 : 8);
            Codes pattern =
                testing::symbols_of({random.query(corpus, length, {})}, corpus.alphabet);
            pattern.pop_back();
            const Rows expected = reference_rows(index, pos, pattern);
            REQUIRE(binary_search(tables, index.text, pattern) == expected);
            REQUIRE(child_search(tables, index.text, pattern) == expected);
        }
    });
}

TEST_CASE("a descent passes any number of documents that end at a node") {
    for (const std::size_t ends : {1, 2, 3, 7, 8, 9, 300}) {
        std::vector<std::string> documents(ends, "AC");
        documents.insert(documents.end(), {"ACG", "ACT", "ACT"});
        BuiltIndex index(documents, Alphabet::dna);
        const EnhancedSuffixArray tables(index.container, index.symbols.size());
        using namespace text::dna;
        const Row first = documents.size() + ends;
        CHECK(child_search(tables, index.text, Codes{a, c, g}) == Rows{first, first + 1});
        CHECK(child_search(tables, index.text, Codes{a, c, t}) == Rows{first + 1, first + 3});
        CHECK(child_search(tables, index.text, Codes{a, c, a}) == Rows{});
        CHECK(child_search(tables, index.text, Codes{a, c, text::terminator}) == Rows{});
    }
}

std::uint64_t count_leaves(const EnhancedSuffixArray& tables, Rows rows) {
    if (rows.size() == 1) return 1;
    std::uint64_t leaves = 0;
    tables.for_each_child(tables.interval(rows),
                          [&](Rows child) { leaves += count_leaves(tables, child); });
    return leaves;
}

TEST_CASE("damaged tables still form a tree, and give rows inside the index") {
    testing::RandomText random(Alphabet::dna, 7);
    const std::string letters = random.letters(500);
    BuiltIndex index({letters, letters}, Alphabet::dna);
    const std::string sound = testing::read_file(index.folder / "index.sfx");
    const std::byte* start =
        index.container.sections().front().bytes.data() - sizeof(format::Header);
    for (const format::Section& section : index.container.sections()) {
        CAPTURE(section.name);
        std::string bytes = sound;
        for (std::size_t left = section.bytes.size() / 8; left > 0; --left) {
            bytes[&section.bytes[random.between(0, section.bytes.size() - 1)] - start] =
                static_cast<char>(random.between(0, 255));
        }
        format::Container damaged(index.folder.write("damaged.sfx", bytes));
        const EnhancedSuffixArray tables(damaged, index.symbols.size());
        CHECK(count_leaves(tables, tables.root().rows) == tables.size());
        for (std::size_t first = 0; first < 400; first += 5) {
            const auto pattern = std::span(index.symbols).subspan(first, 1 + first % 19);
            CHECK(binary_search(tables, index.text, pattern).last <= tables.size());
            CHECK(child_search(tables, index.text, pattern).last <= tables.size());
        }
    }
}

}  // namespace
}  // namespace suffice::esa
