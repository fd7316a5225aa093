#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "engine/fm/wavelet_shape.hpp"
#include "engine/sort/large_array.hpp"

namespace suffice::fm {

/// Builds a wavelet tree from a BWT that arrives in pieces. Takes half a byte per digit.
class WaveletWriter {
public:
    /// The shape must outlive the writer.
    explicit WaveletWriter(const WaveletShape& shape);

    void append(std::span<const Symbol> symbols);
    /// Call once, after every row.
    void write(format::ContainerWriter& container, const std::string& name);
    /// In place of write(): the digits, valid as long as the writer.
    succinct::DigitSequence finish();

private:
    /// Symbols are sent down the tree a piece at a time, one node after the other: following each
    /// symbol to its leaf would mispredict the depth.
    static constexpr std::size_t piece_size = 2048;

    struct Node {
        std::array<std::uint8_t, text::max_symbols> digit_of{};
        std::array<Symbol, piece_size> waiting{};  ///< The piece's symbols that pass this node.
        std::size_t waiting_count = 0;
        std::uint64_t next = 0;  ///< The index of its next digit.
    };

    void pass(std::size_t node, std::span<const Symbol> symbols);
    void put_digits(std::uint64_t index, std::span<const std::uint8_t> digits);

    const WaveletShape& shape_;
    std::vector<Node> nodes_;
    sort::LargeArray<succinct::DigitLine> lines_;
    std::vector<succinct::DigitCounts> blocks_;
};

}  // namespace suffice::fm
