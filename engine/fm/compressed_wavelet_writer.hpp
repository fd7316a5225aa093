#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "engine/fm/wavelet_shape.hpp"
#include "engine/succinct/compressed_bits_writer.hpp"

namespace suffice::fm {

/// Builds the binary, compressed wavelet tree of a BWT that arrives in pieces. Holds its output and
/// a few kilobytes for each node.
class CompressedWaveletWriter {
public:
    /// The shape must outlive the writer.
    explicit CompressedWaveletWriter(const WaveletShape& shape);

    void append(std::span<const Symbol> symbols);
    /// Call once, after every row.
    void write(format::ContainerWriter& container, const std::string& name);

private:
    static constexpr std::size_t piece_size = 4096;

    void split(std::size_t node, std::span<Symbol> symbols);

    const WaveletShape& shape_;
    std::vector<Symbol> cuts_;  ///< For each node, the least symbol on its side of ones.
    std::vector<succinct::BitCompressor> nodes_;
    std::array<Symbol, piece_size> piece_{};
    std::array<Symbol, piece_size> ones_side_{};
};

}  // namespace suffice::fm
