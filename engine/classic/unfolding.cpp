#include "engine/classic/unfolding.hpp"

#include <fmt/core.h>

#include <unordered_map>
#include <utility>

#include <suffice/error.hpp>

#include "engine/classic/ukkonen.hpp"

namespace suffice::classic {
namespace {

/// Visits the nodes at which the ways on from a locus arrive.
void for_each_way(const TreeSource& tree, const Locus& locus, const TreeSource::Visit& visit) {
    if (locus.depth < locus.node.depth) return visit(locus.node);
    if (!locus.node.is_leaf) tree.for_each_child(locus.node, visit);
}

/// Two subtrees are isomorphic if their strings end at the same places. Of two strings with one
/// such place in common, one is a suffix of the other; so they share all if they have as many. And
/// then their first rows, which have the least continuation, end at the same place.
using SubtreeKey = std::pair<text::Position, std::uint64_t>;

SubtreeKey key_of(const Locus& locus) {
    return {locus.node.start + locus.depth, locus.node.rows.size()};
}

struct SubtreeHash {
    std::size_t operator()(const SubtreeKey& key) const {
        return key.first * 0x9E37'79B9'7F4A'7C15 + key.second;
    }
};

[[noreturn]] void throw_too_large(const GraphLimits& limits, std::uint64_t level) {
    throw ArgumentError(fmt::format(
        "the drawing would be too large to read (the limit is {} nodes); draw a part with {}",
        limits.nodes,
        level > 0 ? fmt::format("--depth {} or less, or with --prefix", level)
                  : std::string("a longer --prefix")));
}

WordGraph whole_word_graph(std::string_view text, GraphKind kind) {
    const UkkonenTree tree(text);
    Graph graph = unfold(tree, {tree.root()}, kind);
    return {graph.nodes.size(), std::move(graph.edges)};
}

}  // namespace

std::optional<Locus> find_locus(const TreeSource& tree, std::string_view prefix) {
    std::optional<Locus> locus = Locus{tree.root()};
    for (const char letter : prefix) {
        const text::Symbol symbol = text::symbols_of(tree.alphabet())[letter];
        const Locus above = *std::exchange(locus, std::nullopt);
        for_each_way(tree, above, [&](const TreeNode& node) {
            if (tree.symbol_at(node.start + above.depth) == symbol)
                locus = Locus{node, above.depth + 1};
        });
        if (!locus) break;
    }
    return locus;
}

Graph unfold(const TreeSource& tree, const Locus& top, GraphKind kind, const GraphLimits& limits) {
    Graph graph{{top}, 0, {}};
    std::unordered_map<SubtreeKey, std::size_t, SubtreeHash> numbers;
    const auto number_of = [&](const Locus& locus) {
        const std::size_t fresh = graph.nodes.size();
        const std::size_t number = kind == GraphKind::tree
                                       ? fresh
                                       : numbers.try_emplace(key_of(locus), fresh).first->second;
        if (number == fresh) graph.nodes.push_back(locus);
        return number;
    };
    for (std::uint64_t level = 0; level < limits.depth && graph.expanded < graph.nodes.size();
         ++level) {
        for (const std::size_t end = graph.nodes.size(); graph.expanded < end; ++graph.expanded) {
            const Locus from = graph.nodes[graph.expanded];
            for_each_way(tree, from, [&](const TreeNode& node) {
                const Locus to{node, kind == GraphKind::dawg ? from.depth + 1 : node.depth};
                graph.edges.push_back({graph.expanded, number_of(to), node.start + from.depth,
                                       to.depth - from.depth});
                // A compact graph can have many edges between few nodes.
                if (std::max(graph.nodes.size(), graph.edges.size() / 3) > limits.nodes) {
                    throw_too_large(limits, level);
                }
            });
        }
    }
    return graph;
}

}  // namespace suffice::classic

namespace suffice {

WordGraph dawg(std::string_view text) {
    return classic::whole_word_graph(text, classic::GraphKind::dawg);
}

WordGraph compact_dawg(std::string_view text) {
    return classic::whole_word_graph(text, classic::GraphKind::compact_dawg);
}

}  // namespace suffice
