#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

#include <suffice/classic.hpp>

#include "engine/classic/tree_source.hpp"

namespace suffice::classic {

/// A place in a suffix tree: the first `depth` symbols of the node at or below it.
struct Locus {
    TreeNode node;
    std::uint64_t depth = 0;

    [[nodiscard]] bool is_leaf() const { return node.is_leaf && depth == node.depth; }
};

/// Empty if the text does not hold `prefix`.
std::optional<Locus> find_locus(const TreeSource& tree, std::string_view prefix);

enum class GraphKind : std::uint8_t { tree, dawg, compact_dawg };

struct GraphLimits {
    std::uint64_t depth = std::numeric_limits<std::uint64_t>::max();  ///< In edges.
    std::size_t nodes = std::numeric_limits<std::size_t>::max();
};

struct Graph {
    std::vector<Locus> nodes;  ///< Breadth first.
    std::size_t expanded = 0;  ///< The nodes from this one on lie at the depth limit.
    std::vector<WordGraph::Edge> edges;
};

/// The tree below `top`, or the word graph that merging its isomorphic subtrees gives, in expected
/// time linear in the result. Throws ArgumentError, with advice, beyond `limits.nodes`.
Graph unfold(const TreeSource& tree, const Locus& top, GraphKind kind,
             const GraphLimits& limits = {});

}  // namespace suffice::classic
