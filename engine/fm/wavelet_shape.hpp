#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "engine/sort/rows.hpp"
#include "engine/succinct/digit_sequence.hpp"
#include "engine/text/alphabet.hpp"

namespace suffice::fm {

using sort::Row;
using sort::Rows;
using text::Symbol;

/// A node's children in symbol order: a symbol, `inner_child` + a later node's number, or
/// `no_child`. Nodes are listed in preorder.
using NodeChildren = std::array<std::uint16_t, succinct::digit_count>;
inline constexpr std::uint16_t inner_child = 0x4000;
inline constexpr std::uint16_t no_child = 0xFFFF;

/// How a wavelet tree's digits are stored.
enum class Storage : std::uint8_t {
    octal,       ///< Up to eight children a node, in a DigitSequence.
    compressed,  ///< Two children a node, in CompressedBits. Each node starts a new block.
};

/// The tree that keeps the symbols in order and has the least mean depth. Symbols that do not occur
/// get no leaf.
std::vector<NodeChildren> shallowest_tree(std::span<const std::uint64_t> symbol_counts,
                                          Storage storage = Storage::octal);

/// A wavelet tree's geometry, which the BWTs of a text and of its reverse share.
///
/// The nodes' digits lie end to end in one sequence, the root's first. Going down an edge from
/// index i gives offset + rank(digit, i): an index of the child's digits or, at a leaf, the row
/// that LF maps to.
class WaveletShape {
public:
    struct Edge {
        std::uint64_t offset = 0;
        std::uint16_t child = no_child;  ///< As in NodeChildren.
        std::uint8_t digit = 0;
        bool to_leaf = false;

        [[nodiscard]] unsigned node() const { return child - inner_child; }
    };
    using Edges = std::array<Edge, succinct::digit_count>;

    /// Empty unless `nodes` is a tree whose leaves are the symbols that occur, in order.
    static std::optional<WaveletShape> from(std::span<const std::uint64_t> symbol_counts,
                                            std::span<const NodeChildren> nodes,
                                            Storage storage = Storage::octal);

    [[nodiscard]] bool is_compressed() const { return storage_ == Storage::compressed; }
    [[nodiscard]] std::uint64_t rows() const { return first_rows_.back(); }
    [[nodiscard]] std::uint64_t digits() const { return node_starts_.back(); }
    [[nodiscard]] std::size_t symbol_count() const { return first_rows_.size() - 1; }
    [[nodiscard]] std::size_t node_count() const { return edges_.size(); }
    [[nodiscard]] std::uint64_t node_start(std::size_t node) const { return node_starts_[node]; }
    [[nodiscard]] const Edges& edges(std::size_t node) const { return edges_[node]; }

    /// The rows that start with `symbol`.
    [[nodiscard]] Rows rows_of(Symbol symbol) const {
        return {first_rows_[symbol], first_rows_[symbol + 1]};
    }

    /// The edges from the root to a symbol, the last of them `to_leaf`. Null if the symbol does not
    /// occur. Takes any value up to text::max_symbols + 1.
    [[nodiscard]] const Edge* path(Symbol symbol) const {
        return path_starts_[symbol] == no_path ? nullptr : &paths_[path_starts_[symbol]];
    }

    /// The digit that leads from `node` to `symbol` as a one-bit mask; 0 if none does.
    [[nodiscard]] unsigned digit_towards(std::size_t node, Symbol symbol) const {
        return digit_masks_[node][symbol];
    }

private:
    static constexpr std::uint32_t no_path = ~0U;
    struct Walk;

    Storage storage_ = Storage::octal;
    std::vector<Row> first_rows_;
    std::vector<std::uint64_t> node_starts_;
    std::vector<Edges> edges_;
    std::vector<Edge> paths_;
    std::array<std::uint32_t, text::max_symbols + 2> path_starts_{};
    std::vector<std::array<std::uint8_t, text::max_symbols + 2>> digit_masks_;
};

}  // namespace suffice::fm
