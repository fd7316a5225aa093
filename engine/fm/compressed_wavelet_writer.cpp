#include "engine/fm/compressed_wavelet_writer.hpp"

#include <algorithm>

namespace suffice::fm {

CompressedWaveletWriter::CompressedWaveletWriter(const WaveletShape& shape)
    : shape_(shape), nodes_(shape.node_count()) {
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
        const WaveletShape::Edge* edge = &shape.edges(node)[1];
        while (!edge->to_leaf) edge = shape.edges(edge->node()).data();
        cuts_.push_back(edge->child);
    }
}

void CompressedWaveletWriter::append(std::span<const Symbol> symbols) {
    for (std::size_t first = 0; first < symbols.size(); first += piece_size) {
        const std::size_t count = std::min(piece_size, symbols.size() - first);
        std::ranges::copy(symbols.subspan(first, count), piece_.begin());
        split(0, std::span(piece_).first(count));
    }
}

// A stable partition, which gives the node its bits and leaves each child's symbols together.
// NOLINTNEXTLINE(misc-no-recursion): no deeper than the tree.
void CompressedWaveletWriter::split(std::size_t node, std::span<Symbol> symbols) {
    const Symbol cut = cuts_[node];
    std::size_t ones = 0;
    for (std::size_t first = 0; first < symbols.size(); first += 64) {
        const auto count = static_cast<unsigned>(std::min<std::size_t>(64, symbols.size() - first));
        std::uint64_t bits = 0;
        for (unsigned at = 0; at < count; ++at) {
            const Symbol symbol = symbols[first + at];
            const std::uint64_t bit{symbol >= cut};
            symbols[first + at - ones] = ones_side_[ones] = symbol;
            ones += bit;
            bits |= bit << at;
        }
        nodes_[node].append(bits, count);
    }
    const std::array sides = {symbols.first(symbols.size() - ones), symbols.last(ones)};
    std::copy_n(ones_side_.begin(), ones, sides[1].begin());
    for (std::size_t bit = 0; bit < sides.size(); ++bit) {
        const WaveletShape::Edge& edge = shape_.edges(node)[bit];
        if (!edge.to_leaf && !sides[bit].empty()) split(edge.node(), sides[bit]);
    }
}

void CompressedWaveletWriter::write(format::ContainerWriter& container, const std::string& name) {
    succinct::BitCompressor::write(container, name, nodes_);
}

}  // namespace suffice::fm
