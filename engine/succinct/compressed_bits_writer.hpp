#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>

#include "engine/succinct/compressed_bits.hpp"
#include "format/container_writer.hpp"

namespace suffice::succinct {

/// Compresses a stretch of a CompressedBits as its bits arrive. Holds its output and no more.
class BitCompressor {
public:
    /// Appends the lowest `count` bits of a word whose other bits are zero. 0 < count <= 64.
    void append(std::uint64_t bits, unsigned count);

    /// Writes the stretches end to end, each filled up with zeros to a whole block.
    static void write(format::ContainerWriter& container, const std::string& name,
                      std::span<BitCompressor> stretches);

private:
    struct Summary {
        std::uint16_t ones;
        std::uint16_t ones_to_middle;
        BitBlock::Kind kind;
        std::uint8_t code_bytes;
    };

    void end_block();
    static void write_directory(format::ContainerWriter& container, const std::string& name,
                                std::span<const BitCompressor> stretches);

    BitBlock::Words words_{};
    std::uint64_t used_ = 0;
    // Unlike a vector, a deque never holds its content twice.
    std::deque<Summary> summaries_;
    std::deque<BitBlock::Words> plain_;
    std::deque<std::byte> codes_;
};

}  // namespace suffice::succinct
