#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "engine/fm/wavelet_shape.hpp"

namespace suffice::fm {

/// Builds a wavelet tree from a BWT that arrives in pieces. Takes half a byte per digit.
class WaveletWriter {
public:
    /// The shape must outlive the writer.
    explicit WaveletWriter(const WaveletShape& shape);

    void append(std::span<const Symbol> symbols);
    /// Call once, after every row.
    void write(format::ContainerWriter& container, const std::string& name);

private:
    /// A node's digits gather here until they reach the end of a line's half.
    struct Pending {
        std::array<std::uint8_t, 64> digits{};
        std::uint64_t next = 0;
    };

    void flush(Pending& pending, std::uint64_t half);

    const WaveletShape& shape_;
    std::vector<Pending> pending_;
    std::vector<succinct::DigitLine> lines_;
};

}  // namespace suffice::fm
