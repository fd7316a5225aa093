#include <fmt/core.h>

#include <algorithm>

#include <suffice/error.hpp>

#include "engine/classic/dot.hpp"
#include "engine/classic/drawings.hpp"
#include "engine/classic/unfolding.hpp"

namespace suffice::classic {
namespace {

constexpr std::string_view cut_style = "shape=box, style=\"dashed,rounded\"";

/// A long label keeps its two ends.
std::string edge_label(const TreeSource& tree, const WordGraph::Edge& edge) {
    constexpr std::uint64_t head = 10, tail = 3;
    std::string label;
    for (std::uint64_t at = 0; at < edge.length; ++at) {
        if (at == head && edge.length > head + tail + 1) {
            label += "…";
            at = edge.length - tail;
        }
        label += shown_symbol(tree.alphabet(), tree.symbol_at(edge.start + at));
    }
    return label;
}

void draw_node(DotWriter& dot, Drawing drawing, const Graph& graph, std::size_t number) {
    const Locus& locus = graph.nodes[number];
    const sort::Rows rows = locus.node.rows;
    const bool is_cut = number >= graph.expanded && !locus.is_leaf();
    if (drawing == Drawing::intervals && locus.is_leaf()) {
        dot.node(number, fmt::format("row {}\npos {}", rows.first, locus.node.start), "shape=box");
    } else if (drawing == Drawing::intervals) {
        dot.node(number, fmt::format("rows {}-{}\nlcp {}", rows.first, rows.last, locus.depth),
                 is_cut ? cut_style : "shape=box, style=\"filled,rounded\", fillcolor=lightblue");
    } else if (is_cut) {
        dot.node(number, fmt::format("×{}", rows.size()), cut_style);
    } else if (!locus.is_leaf()) {
        dot.node(number, "",
                 "shape=circle, width=0.2, height=0.2, style=filled, fillcolor=lightblue");
    } else if (drawing == Drawing::tree) {
        dot.node(number, std::to_string(locus.node.start), "shape=box");
    } else {
        dot.node(number, "", "shape=doublecircle, width=0.2, height=0.2");
    }
}

/// Those links whose both ends are in the drawing.
void draw_suffix_links(DotWriter& dot, const TreeSource& tree, const Graph& graph) {
    for (std::size_t from = 1; from < graph.nodes.size(); ++from) {
        const TreeNode& node = graph.nodes[from].node;
        if (node.is_leaf) continue;
        const sort::Row row = tree.linked_row(node);
        const auto to = std::ranges::find_if(graph.nodes, [&](const Locus& other) {
            return other.depth + 1 == node.depth && other.node.rows.first <= row &&
                   row < other.node.rows.last;
        });
        if (to == graph.nodes.end()) continue;
        dot.edge(from, to - graph.nodes.begin(), "", "style=dashed, color=red, constraint=false");
    }
}

GraphKind graph_kind(Drawing drawing) {
    if (drawing == Drawing::dawg) return GraphKind::dawg;
    return drawing == Drawing::compact_dawg ? GraphKind::compact_dawg : GraphKind::tree;
}

}  // namespace

std::string prefix_caption(Alphabet alphabet, std::string_view prefix, sort::Rows rows) {
    constexpr std::size_t most_shown = 40;
    std::string shown;
    for (const char letter : prefix.substr(0, most_shown)) {
        shown += shown_symbol(alphabet, text::symbols_of(alphabet)[letter]);
    }
    if (prefix.size() > most_shown) shown += "…";
    if (rows.empty()) {
        throw ArgumentError(fmt::format(
            "no suffix starts with '{}'; choose a --prefix that the text holds", shown));
    }
    return prefix.empty() ? "" : fmt::format("below {}: rows {}-{}", shown, rows.first, rows.last);
}

std::string draw_graph(Drawing drawing, const TreeSource& tree, const DrawOptions& options) {
    Locus top = find_locus(tree, options.prefix).value_or(Locus{});
    const std::string caption = prefix_caption(tree.alphabet(), options.prefix, top.node.rows);
    if (drawing == Drawing::intervals) top.depth = top.node.depth;  // Only a node is an interval.
    GraphLimits limits{.nodes = max_drawing_nodes};
    if (options.depth != 0) limits.depth = options.depth;
    const GraphKind kind = graph_kind(drawing);
    const Graph graph = unfold(tree, top, kind, limits);

    DotWriter dot(kind == GraphKind::tree ? "rankdir=TB" : "rankdir=LR, ranksep=0.3", caption);
    for (std::size_t node = 0; node < graph.nodes.size(); ++node)
        draw_node(dot, drawing, graph, node);
    for (const WordGraph::Edge& edge : graph.edges)
        dot.edge(edge.from, edge.to, edge_label(tree, edge));
    if (drawing == Drawing::tree) draw_suffix_links(dot, tree, graph);
    return dot.finish();
}

}  // namespace suffice::classic
