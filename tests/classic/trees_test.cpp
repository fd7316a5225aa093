#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <set>

#include <suffice/build.hpp>
#include <suffice/classic.hpp>
#include <suffice/draw.hpp>

#include "engine/classic/ukkonen.hpp"
#include "tests/support/built_index.hpp"
#include "tests/support/random_text.hpp"

namespace suffice::testing {
namespace {

std::string repetitive_text(RandomText& random, std::size_t size) {
    std::string text;
    for (const std::string& document : random.corpus(size).documents) text += document;
    return text;
}

/// Every string that leads from `node` to a node without edges.
std::multiset<Codes> language(const WordGraph& graph, const Codes& text, std::size_t node = 0) {
    std::multiset<Codes> words;
    for (const WordGraph::Edge& edge : graph.edges) {
        if (edge.from != node) continue;
        for (Codes word : language(graph, text, edge.to)) {
            word.insert(word.begin(), &text[edge.start], &text[edge.start] + edge.length);
            words.insert(word);
        }
    }
    return words.empty() ? std::multiset{Codes()} : words;
}

/// The states of the least automaton: the different sets of places where a substring ends.
std::set<std::set<std::size_t>> end_sets(const Codes& text) {
    std::map<Codes, std::set<std::size_t>> ends;
    for (std::size_t end = 0; end <= text.size(); ++end) {
        for (std::size_t start = 0; start <= end; ++start) {
            ends[Codes(text.begin() + start, text.begin() + end)].insert(end);
        }
    }
    std::set<std::set<std::size_t>> sets;
    for (const auto& [word, places] : ends) sets.insert(places);
    return sets;
}

void check_links(const classic::UkkonenTree& tree, const classic::TreeNode& node, const Column& pos,
                 const Codes& text) {
    if (node.is_leaf) return;
    if (node.depth > 0) {
        const Codes tail(&text[node.start + 1], &text[node.start + node.depth]);
        const auto first = std::ranges::find_if(pos, [&](std::uint64_t start) {
            return start + tail.size() < text.size() &&
                   std::equal(tail.begin(), tail.end(), &text[start]);
        });
        CHECK(tree.linked_row(node) == first - pos.begin());
    }
    tree.for_each_child(node, [&](const auto& child) { check_links(tree, child, pos, text); });
}

TEST_CASE("Ukkonen's tree has the true pos, lcp and suffix links") {
    CHECK(ukkonen_tables("").pos == Column{0});
    for_each_round("Ukkonen", 60, [](RandomText& random) {
        const std::string letters = repetitive_text(random, random.between(1, 200));
        const Codes text = symbols_of({letters}, Alphabet::bytes);
        const SuffixTables tables = ukkonen_tables(letters);
        REQUIRE(tables.pos == reference_pos(text));
        CHECK(tables.lcp == reference_lcp(text, tables.pos));
        const classic::UkkonenTree tree(letters);
        check_links(tree, tree.root(), tables.pos, text);
    });
}

TEST_CASE("deep trees need neither recursion nor quadratic time") {
    const std::string run(200'000, 'a');
    CHECK(ukkonen_tables(run).lcp.back() == run.size() - 1);
    CHECK(dawg(run).nodes == run.size() + 2);
}

TEST_CASE("word graphs accept exactly the suffixes, and are minimal") {
    CHECK(dawg("abaaab").nodes == 9);
    CHECK(dawg("abaaab").edges.size() == 13);
    for_each_round("DAWG", 40, [](RandomText& random) {
        const std::string letters = repetitive_text(random, random.between(1, 40));
        const Codes text = symbols_of({letters}, Alphabet::bytes);
        std::multiset<Codes> suffixes;
        for (auto start = text.begin(); start != text.end(); ++start)
            suffixes.emplace(start, text.end());

        const WordGraph graph = dawg(letters);
        CHECK(language(graph, text) == suffixes);
        CHECK(graph.nodes == end_sets(text).size());
        CHECK(graph.nodes <= 2 * letters.size() + 1);
        CHECK(graph.edges.size() <= 3 * letters.size());

        std::vector<int> ways(graph.nodes);
        for (const WordGraph::Edge& edge : graph.edges) ++ways[edge.from];
        const WordGraph compact = compact_dawg(letters);
        CHECK(language(compact, text) == suffixes);
        CHECK(compact.nodes == graph.nodes - std::ranges::count(ways, 1));
    });
}

TEST_CASE("Ukkonen's tree and an index's lcp-intervals give the same drawings") {
    for_each_round("drawings", 15, [](RandomText& random) {
        const std::string text = repetitive_text(random, random.between(1, 150));
        ScratchFolder folder;
        build({folder.write("text", text)}, folder / "text.sfx",
              {.alphabet = Alphabet::bytes, .input = {.format = InputFormat::text}});
        const Index index = Index::open(folder / "text.sfx");
        const DrawOptions part{
            text.substr(random.between(0, text.size() - 1), random.between(0, 3)),
            static_cast<std::uint32_t>(random.between(0, 3))};
        for (const Drawing drawing : {Drawing::tree, Drawing::intervals, Drawing::dawg,
                                      Drawing::compact_dawg, Drawing::wavelet}) {
            CHECK(draw(drawing, text) == draw(drawing, index));
            CHECK(draw(drawing, text, part) == draw(drawing, index, part));
        }
    });
}

TEST_CASE("a de Bruijn sequence holds each K-mer once") {
    CHECK(de_bruijn("01", 3, true) == "00010111");
    std::string bytes(256, '\0');
    for (std::size_t at = 0; at < bytes.size(); ++at) bytes[at] = static_cast<char>(at);
    for (const std::string& letters :
         {std::string("x"), std::string("10"), std::string("abc"), std::string("ACGT"), bytes}) {
        std::size_t words = letters.size();
        for (unsigned order = 1; order < 12 && words < 70'000; ++order, words *= letters.size()) {
            const std::string line = de_bruijn(letters, order);
            std::set<std::string> kmers;
            for (std::size_t at = 0; at < words; ++at) kmers.insert(line.substr(at, order));
            CHECK(line.size() == words + order - 1);
            CHECK(kmers.size() == words);
            CHECK(line == de_bruijn(letters, order, true) + line.substr(0, order - 1));
        }
    }
}

}  // namespace
}  // namespace suffice::testing
