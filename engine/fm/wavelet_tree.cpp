#include "engine/fm/wavelet_tree.hpp"

#include <utility>

#include "engine/succinct/cpu.hpp"

namespace suffice::fm {

using Edge = WaveletShape::Edge;

WaveletTree::WaveletTree(format::Container& container, const std::string& name,
                         std::shared_ptr<const WaveletShape> shape)
    : shape_(std::move(shape)), digits_(container, name, shape_->digits()) {}

SymbolRows WaveletTree::access(Row row) const {
    return succinct::with_cpu_features([&]() -> SymbolRows {
        for (std::size_t node = 0;;) {
            const Edge& edge = shape_->edges(node)[digits_[row]];
            if (edge.child == no_child) return {};
            row = edge.offset + digits_.rank(edge.digit, row);
            if (edge.to_leaf) return {edge.child, bounded({row, row + 1})};
            node = edge.node();
        }
    });
}

std::uint64_t WaveletTree::rank(Symbol symbol, Row row) const {
    return backward_step(symbol, {0, row}).size();
}

Row WaveletTree::select(Symbol symbol, std::uint64_t earlier) const {
    const Edge* first = shape_->path(symbol);
    if (first == nullptr) return shape_->rows();
    const Edge* edge = first;
    while (!edge->to_leaf) ++edge;
    std::uint64_t index = shape_->rows_of(symbol).first + earlier;
    for (;; --edge) {
        index = digits_.select(edge->digit, index - edge->offset);
        if (edge == first) return index;
    }
}

Rows WaveletTree::backward_step(Symbol symbol, Rows rows) const {
    const Edge* edge = shape_->path(symbol);
    if (edge == nullptr) return {};
    return succinct::with_cpu_features([&] {
        for (;; ++edge) {
            rows = {edge->offset + digits_.rank(edge->digit, rows.first),
                    edge->offset + digits_.rank(edge->digit, rows.last)};
            if (edge->to_leaf) return bounded(rows);
        }
    });
}

void WaveletTree::backward_steps(Rows rows, std::vector<SymbolRows>& steps) const {
    steps.clear();
    collect_steps(0, rows, steps);
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than the tree.
void WaveletTree::collect_steps(std::size_t node, Rows range,
                                std::vector<SymbolRows>& steps) const {
    const auto [before, through] = succinct::with_cpu_features(
        [&] { return std::pair(digits_.ranks(range.first), digits_.ranks(range.last)); });
    for (const Edge& edge : shape_->edges(node)) {
        const Rows below{edge.offset + before[edge.digit], edge.offset + through[edge.digit]};
        if (edge.child == no_child || below.empty()) continue;
        if (edge.to_leaf) {
            steps.push_back({edge.child, bounded(below)});
        } else {
            collect_steps(edge.node(), below, steps);
        }
    }
}

}  // namespace suffice::fm
