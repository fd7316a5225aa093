#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

#include "engine/succinct/digit_sequence.hpp"
#include "engine/succinct/word_code.hpp"
#include "format/container.hpp"

namespace suffice::succinct {

/// The directory's entry for 1024 bits.
struct BitBlock {
    static constexpr std::uint64_t size = 1024;
    static constexpr std::uint64_t per_group = 64;  ///< So that the fields fit.
    static constexpr unsigned place_width = 14;
    using Words = std::array<std::uint64_t, size / 64>;

    /// A coded block starts with two 16-bit masks: its mixed words, and those that are all ones.
    /// The ones of each mixed word follow, and then the WordCode number of each.
    enum Kind : std::uint8_t { all_zeros, all_ones, plain, coded };
    static constexpr unsigned masks_width = 32;
    static constexpr unsigned ones_width = 6;
    /// Zero bytes that end the coded blocks: as far as a reader can reach from a block's start.
    static constexpr std::size_t code_padding = 160;

    [[nodiscard]] unsigned kind() const { return kind_and_place >> place_width; }
    /// From its group's first: in blocks if it is plain, in bytes if it is coded.
    [[nodiscard]] std::uint64_t place() const { return kind_and_place & low_bits(place_width); }

    std::uint16_t ones = 0;  ///< From the group's start to its own or, if plain, to its middle.
    std::uint16_t kind_and_place = 0;
};

/// What lies before a group of blocks.
struct BitGroup {
    std::uint64_t ones = 0;
    std::uint64_t plain_blocks = 0;
    std::uint64_t code_bytes = 0;
};

/// A view of bits that are compressed to the entropy of each word, block by block. A block that
/// would gain little stays plain, and one of equal bits is only its entry. An index past the end,
/// which only damage produces, is taken as the end.
class CompressedBits {
public:
    /// Enough cache misses to overlap, and few enough for their lines to stay in the cache.
    static constexpr std::size_t batch_size = 256;

    CompressedBits() = default;
    CompressedBits(format::Container& container, const std::string& name, std::uint64_t size);

    /// The piece that holds each of at most batch_size indexes. Sorts the work by kind of block,
    /// so that each loop is free of branches and finds its memory fetched.
    void read(std::span<const std::uint64_t> indexes, std::span<Piece> pieces) const;

    // As in DigitSequence. These wait for two cache misses, one after the other.
    [[nodiscard]] unsigned operator[](std::uint64_t index) const {
        return piece_at(index).bits >> index % Piece::size & 1;
    }
    [[nodiscard]] std::uint64_t rank(unsigned bit, std::uint64_t index) const {
        return ranks(index)[bit];
    }
    [[nodiscard]] DigitCounts ranks(std::uint64_t index) const {
        const std::uint64_t ones = piece_at(index).rank(index % Piece::size);
        return {index - ones, ones};
    }

private:
    class Batch;

    [[nodiscard]] Piece piece_at(std::uint64_t index) const {
        Piece piece{};
        read({&index, 1}, {&piece, 1});
        return piece;
    }

    const BitBlock* blocks_ = nullptr;
    const BitGroup* groups_ = nullptr;
    std::span<const BitBlock::Words> plain_;  ///< Ends with a block of padding.
    std::span<const std::byte> codes_;
    std::uint64_t size_ = 0;
};

}  // namespace suffice::succinct
