#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "engine/succinct/bits.hpp"
#include "format/container.hpp"
#include "format/container_writer.hpp"

namespace suffice::succinct {

/// 448 bits, and counts that leave at most two words to count at query time.
struct BitLine {
    static constexpr std::uint64_t size = 448;
    static constexpr unsigned pair_count_width = 9;
    static constexpr unsigned line_count_shift = 3 * pair_count_width;

    /// From the top: the ones before the line (37 bits), and those in it before words 6, 4 and 2.
    std::uint64_t counts = 0;
    std::array<std::uint64_t, 7> words{};
};

/// A view of bits. Access and rank read one cache line.
class BitVector {
public:
    struct Probe {
        bool bit;
        std::uint64_t ones_before;
    };

    BitVector() = default;
    BitVector(format::Container& container, std::string_view name, std::uint64_t size);

    /// index <= size.
    [[nodiscard]] Probe probe(std::uint64_t index) const {
        index = std::min(index, size_);
        const BitLine& line = lines_[index / BitLine::size];
        const std::uint64_t word = index % BitLine::size / 64;
        const std::uint64_t before_pair =
            (line.counts << BitLine::pair_count_width >> (word / 2 * BitLine::pair_count_width)) &
            low_bits(BitLine::pair_count_width);
        const std::uint64_t partner = line.words[word & ~1U] & spread_bit(word, 0);
        return {((line.words[word] >> (index % 64)) & 1) != 0,
                (line.counts >> BitLine::line_count_shift) + before_pair + count_ones(partner) +
                    count_ones(line.words[word] & low_bits(index % 64))};
    }

    void prefetch(std::uint64_t index) const {
        succinct::prefetch(lines_, index / BitLine::size * sizeof(BitLine));
    }

private:
    const BitLine* lines_ = nullptr;
    std::uint64_t size_ = 0;
};

/// Writes the first `size` bits of `words`, lowest bit first. Any later bits are zero.
void write_bit_vector(format::ContainerWriter& container, std::string_view name,
                      std::span<const std::uint64_t> words, std::uint64_t size);

}  // namespace suffice::succinct
