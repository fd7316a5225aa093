#include <doctest/doctest.h>

#include <algorithm>
#include <utility>

#include <suffice/suffix_tree.hpp>

#include "tests/support/random_text.hpp"
#include "tests/support/repeat_reference.hpp"
#include "tests/support/search_report.hpp"

namespace suffice::testing {
namespace {

using Node = SuffixTree::Node;

/// The tree by its definition, over the sorted suffixes.
class NaiveTree {
public:
    explicit NaiveTree(const Corpus& corpus) {
        for (const std::string& document : corpus.documents) {
            const std::string letters = plain_letters(document, corpus.alphabet);
            for (std::size_t start = 0; start <= letters.size(); ++start) {
                suffixes_.push_back(letters.substr(start));
            }
        }
        std::ranges::sort(suffixes_);
    }

    [[nodiscard]] const std::string& suffix(std::size_t row) const { return suffixes_[row]; }
    [[nodiscard]] std::string label(const Node& node) const {
        return suffixes_[node.first_row].substr(0, node.depth);
    }
    /// The highest node whose label starts with `letters`.
    [[nodiscard]] std::optional<Node> node_of(const std::string& letters) const {
        const std::size_t first = std::ranges::lower_bound(suffixes_, letters) - suffixes_.begin();
        std::size_t last = first;
        while (last < suffixes_.size() && suffixes_[last].starts_with(letters)) ++last;
        if (first == last) return {};
        return Node{first, last, shared(suffixes_[first], suffixes_[last - 1])};
    }
    static std::size_t shared(const std::string& one, const std::string& other) {
        return std::ranges::mismatch(one, other).in1 - one.begin();
    }

private:
    std::vector<std::string> suffixes_;
};

/// Checks a subtree, and lists its nodes in both orders.
void check_subtree(const SuffixTree& tree, const NaiveTree& naive, const Node& node,
                   std::vector<Node>& preorder, std::vector<Node>& postorder) {
    preorder.push_back(node);
    const std::string label = naive.label(node);
    REQUIRE(tree.suffix_link(node).has_value() == !label.empty());
    if (!label.empty()) REQUIRE(naive.label(*tree.suffix_link(node)) == label.substr(1));
    if (node.is_leaf()) {
        REQUIRE(node.depth == naive.suffix(node.first_row).size());
        REQUIRE(tree.leaf(tree.leaves(node).at(0)) == node);
    } else {
        REQUIRE(naive.node_of(label) == node);
        if (!label.empty()) REQUIRE(tree.suffix_link(node) == naive.node_of(label.substr(1)));
        for (const char letter : {'A', 'N', 'T'}) {
            REQUIRE(tree.child(node, letter) == naive.node_of(label + letter));
        }
    }
    std::uint64_t row = node.first_row;
    for (const Node& child : tree.children(node)) {
        REQUIRE(std::exchange(row, child.last_row) == child.first_row);
        REQUIRE(tree.parent(child) == node);
        if (child.depth > node.depth) {
            REQUIRE(tree.child(node, naive.label(child)[node.depth]) == child);
        }
        check_subtree(tree, naive, child, preorder, postorder);
    }
    REQUIRE(row == (node.is_leaf() ? node.first_row : node.last_row));
    postorder.push_back(node);
}

Node ancestor_by_climbing(const SuffixTree& tree, Node one, const Node& other) {
    while (other.first_row < one.first_row || other.last_row > one.last_row) {
        one = tree.parent(one).value();
    }
    return one;
}

TEST_CASE("every move in the suffix tree equals its definition") {
    for_each_round("suffix tree", 12, [](RandomText& random) {
        const Corpus corpus = random.corpus(400);
        INFO(describe(corpus));
        const SuffixTree tree(full_index(corpus));
        std::vector<Node> preorder;
        std::vector<Node> postorder;
        check_subtree(tree, NaiveTree(corpus), tree.root(), preorder, postorder);
        REQUIRE(!tree.parent(tree.root()));

        std::vector<Node> visited;
        tree.bottom_up(tree.root(), [&](const Node& node) { visited.push_back(node); });
        REQUIRE(visited == postorder);

        for (int round = 0; round < 100; ++round) {
            const Node one = preorder[random.between(0, preorder.size() - 1)];
            const Node other = preorder[random.between(0, preorder.size() - 1)];
            REQUIRE(tree.lowest_common_ancestor(one, other) ==
                    ancestor_by_climbing(tree, one, other));
        }

        const std::uint64_t pruned_at = random.one_in(2) ? random.between(1, 4) : 1000;
        std::erase_if(preorder, [&](const Node& node) {
            return tree.parent(node).value_or(node).depth >= pruned_at;
        });
        visited.clear();
        tree.top_down(tree.root(), [&](const Node& node) {
            visited.push_back(node);
            return node.depth < pruned_at;
        });
        REQUIRE(visited == preorder);
    });
}

TEST_CASE("the longest common extension equals a comparison of letters") {
    for_each_round("extension", 10, [](RandomText& random) {
        const Corpus corpus = random.corpus(2000);
        INFO(describe(corpus));
        const SuffixTree tree(full_index(corpus));
        const std::vector<Place> places = tree.leaves(tree.root());
        for (int round = 0; round < 300; ++round) {
            const std::size_t row = random.between(0, places.size() - 1);
            const std::size_t reach = random.one_in(2) ? std::min<std::size_t>(row, 3) : row;
            const Place one = places[row];
            const Place other = places[row - random.between(0, reach)];
            const std::string ones = corpus.documents[one.document].substr(one.start);
            const std::string others = corpus.documents[other.document].substr(other.start);
            const auto end = std::ranges::mismatch(ones, others, [&](char left, char right) {
                return letters_match(left, right, corpus.alphabet);
            });
            REQUIRE(tree.longest_common_extension(one, other) == end.in1 - ones.begin());
        }
    });
}

TEST_CASE("a tree as deep as its text is walked without recursion") {
    constexpr std::size_t size = 1'000'000;
    const SuffixTree tree(full_index({Alphabet::dna, {std::string(size, 'A')}}));
    std::size_t nodes = 0;
    tree.bottom_up(tree.root(), [&](const Node&) { ++nodes; });
    CHECK(nodes == 2 * size + 1);
    CHECK(tree.longest_common_extension({0, 0}, {0, 7}) == size - 7);
}

TEST_CASE("nodes, places and rows outside the index are refused") {
    const SuffixTree tree(full_index({Alphabet::bytes, {"malayalam"}}));
    CHECK(tree.min_lcp(2, 5) == 1);
    CHECK_THROWS_AS((void)tree.min_lcp(3, 3), ArgumentError);
    CHECK_THROWS_AS((void)tree.children({0, 11, 0}), ArgumentError);
    CHECK_THROWS_AS((void)tree.leaf({0, 10}), ArgumentError);
    CHECK_THROWS_AS((void)tree.leaf({1, 0}), ArgumentError);
}

}  // namespace
}  // namespace suffice::testing
