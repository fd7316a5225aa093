#include "engine/fm/wavelet_tree.hpp"

#include <utility>

namespace suffice::fm {

using Edge = WaveletShape::Edge;

namespace {

/// The index of the `digit` that has `earlier` others before it.
template <typename Digits>
std::uint64_t select_digit(const Digits& digits, std::uint64_t size, unsigned digit,
                           std::uint64_t earlier) {
    std::uint64_t first = 0;
    std::uint64_t last = size;
    while (first < last) {
        const std::uint64_t middle = first + (last - first) / 2;
        if (digits.rank(digit, middle + 1) <= earlier) {
            first = middle + 1;
        } else {
            last = middle;
        }
    }
    return first;
}

}  // namespace

WaveletTree::WaveletTree(format::Container& container, const std::string& name,
                         std::shared_ptr<const WaveletShape> shape)
    : shape_(std::move(shape)) {
    if (shape_->is_compressed()) {
        bits_ = succinct::CompressedBits(container, name, shape_->digits());
    } else {
        digits_ = succinct::DigitSequence(container, name, shape_->digits());
    }
}

SymbolRows WaveletTree::access(Row row) const {
    return with_digits([&](const auto& digits) -> SymbolRows {
        for (std::size_t node = 0;;) {
            const Edge& edge = shape_->edges(node)[digits[row]];
            if (edge.child == no_child) return {};
            row = edge.offset + digits.rank(edge.digit, row);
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
    return with_digits([&](const auto& digits) {
        for (std::uint64_t index = shape_->rows_of(symbol).first + earlier;; --edge) {
            index = select_digit(digits, shape_->digits(), edge->digit, index - edge->offset);
            if (edge == first) return index;
        }
    });
}

Rows WaveletTree::backward_step(Symbol symbol, Rows rows) const {
    const Edge* edge = shape_->path(symbol);
    if (edge == nullptr) return {};
    return with_digits([&](const auto& digits) {
        for (;; ++edge) {
            rows = {edge->offset + digits.rank(edge->digit, rows.first),
                    edge->offset + digits.rank(edge->digit, rows.last)};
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
    const auto [before, through] = with_digits([&](const auto& digits) {
        return std::pair(digits.ranks(range.first), digits.ranks(range.last));
    });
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
