#include "engine/fm/wavelet_shape.hpp"

#include <algorithm>
#include <numeric>

#include "engine/succinct/compressed_bits.hpp"

namespace suffice::fm {

using succinct::digit_count;

namespace {

bool is_binary(const NodeChildren& children) {
    return children[0] != no_child && children[1] != no_child &&
           std::ranges::count(children, no_child) == digit_count - 2;
}

}  // namespace

/// Checks a tree, and weighs its edges, in one depth-first walk.
struct WaveletShape::Walk {
    std::span<const std::uint64_t> symbol_counts;
    std::span<const NodeChildren> nodes;
    std::vector<succinct::DigitCounts> weights;
    std::size_t next_node = 1;
    std::size_t next_symbol = 0;
    std::vector<std::pair<std::size_t, unsigned>> route{};  ///< Node and digit, from the root down.
    std::vector<decltype(route)> routes{};                  ///< For each symbol.

    void skip_absent_symbols() {
        while (next_symbol < symbol_counts.size() && symbol_counts[next_symbol] == 0) ++next_symbol;
    }

    bool visit_leaf(std::size_t symbol) {
        skip_absent_symbols();
        if (symbol != next_symbol++ || symbol >= symbol_counts.size()) return false;
        routes[symbol] = route;
        for (const auto& [node, digit] : route) weights[node][digit] += symbol_counts[symbol];
        return true;
    }

    // NOLINTNEXTLINE(misc-no-recursion): no deeper than there are symbols.
    bool visit(std::size_t node) {
        for (unsigned digit = 0; digit < digit_count; ++digit) {
            const std::size_t child = nodes[node][digit];
            if (child == no_child) continue;
            route.emplace_back(node, digit);
            const bool sound = child < inner_child
                                   ? visit_leaf(child)
                                   : next_node < nodes.size() && child - inner_child == next_node &&
                                         visit(next_node++);
            if (!sound) return false;
            route.pop_back();
        }
        return true;
    }

    bool visit_all() {
        routes.resize(symbol_counts.size());
        if (nodes.empty() || !visit(0)) return false;
        skip_absent_symbols();
        return next_node == nodes.size() && next_symbol == symbol_counts.size();
    }
};

std::optional<WaveletShape> WaveletShape::from(std::span<const std::uint64_t> symbol_counts,
                                               std::span<const NodeChildren> nodes,
                                               Storage storage) {
    if (symbol_counts.size() > text::max_symbols || nodes.size() > text::max_symbols) return {};
    Walk walk{symbol_counts, nodes, std::vector<succinct::DigitCounts>(nodes.size())};
    if (!walk.visit_all()) return {};

    WaveletShape shape;
    shape.storage_ = storage;
    if (shape.is_compressed() && !std::ranges::all_of(nodes, is_binary)) return {};
    shape.first_rows_.resize(symbol_counts.size() + 1);
    std::partial_sum(symbol_counts.begin(), symbol_counts.end(), shape.first_rows_.begin() + 1);
    shape.node_starts_.push_back(0);
    for (const auto& weights : walk.weights) {
        const std::uint64_t end = std::reduce(weights.begin(), weights.end(), shape.digits());
        const std::uint64_t padding =
            shape.is_compressed() ? (0 - end) % succinct::BitBlock::size : 0;
        shape.node_starts_.push_back(end + padding);
    }

    shape.edges_.resize(nodes.size());
    succinct::DigitCounts in_earlier_nodes{};
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        for (std::uint8_t digit = 0; digit < std::uint8_t{digit_count}; ++digit) {
            const std::uint16_t child = nodes[node][digit];
            if (child == no_child) continue;
            const bool to_leaf = child < inner_child;
            const std::uint64_t target =
                to_leaf ? shape.first_rows_[child] : shape.node_starts_[child - inner_child];
            shape.edges_[node][digit] = {target - in_earlier_nodes[digit], child, digit, to_leaf};
            in_earlier_nodes[digit] += walk.weights[node][digit];
        }
        // The rest is padding, with zeros.
        in_earlier_nodes[0] += shape.node_starts_[node + 1] -
                               std::reduce(in_earlier_nodes.begin(), in_earlier_nodes.end());
    }

    shape.path_starts_.fill(no_path);
    shape.digit_masks_.resize(nodes.size());
    for (std::size_t symbol = 0; symbol < symbol_counts.size(); ++symbol) {
        if (symbol_counts[symbol] == 0) continue;
        shape.path_starts_[symbol] = static_cast<std::uint32_t>(shape.paths_.size());
        for (const auto& [node, digit] : walk.routes[symbol]) {
            shape.paths_.push_back(shape.edges_[node][digit]);
            shape.digit_masks_[node][symbol] = static_cast<std::uint8_t>(1U << digit);
        }
    }
    return shape;
}

}  // namespace suffice::fm
