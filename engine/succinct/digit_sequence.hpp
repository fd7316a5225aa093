#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "engine/succinct/bits.hpp"
#include "format/container.hpp"
#include "format/container_writer.hpp"

namespace suffice::succinct {

inline constexpr unsigned digit_count = 8;
using DigitCounts = std::array<std::uint64_t, digit_count>;

/// 128 octal digits in one cache line. The counts refer to the line's middle, so that a rank has
/// only one half to count, forwards or backwards.
struct DigitLine {
    static constexpr std::uint64_t size = 128;
    static constexpr std::uint64_t per_block = 512;  ///< So that the counts fit 16 bits.
    using Planes = std::array<std::uint64_t, 3>;     ///< Bits 0, 1 and 2 of 64 digits.

    std::array<std::uint16_t, digit_count> counts{};  ///< From the block's start to the middle.
    std::array<Planes, 2> halves{};
};
static_assert(sizeof(DigitLine) == 64);

/// The places in `planes` that hold `digit`.
constexpr std::uint64_t places_of(unsigned digit, const DigitLine::Planes& planes) {
    return ~((planes[0] ^ spread_bit(digit, 0)) | (planes[1] ^ spread_bit(digit, 1)) |
             (planes[2] ^ spread_bit(digit, 2)));
}

/// A view of octal digits. Access and rank read one cache line, beside a table 500 times smaller.
/// An index past the end, which only damage produces, is taken as the end.
class DigitSequence {
public:
    DigitSequence() = default;
    DigitSequence(format::Container& container, const std::string& name, std::uint64_t size);
    /// Of memory that count_digits() has prepared.
    DigitSequence(const DigitLine* lines, const DigitCounts* blocks, std::uint64_t size)
        : lines_(lines), blocks_(blocks), size_(size) {}

    [[nodiscard]] unsigned operator[](std::uint64_t index) const {
        index = std::min(index, size_);
        const auto& planes = lines_[index / DigitLine::size].halves[index / 64 % 2];
        const std::uint64_t at = index % 64;
        return static_cast<unsigned>((planes[0] >> at & 1) | (planes[1] >> at & 1) << 1 |
                                     (planes[2] >> at & 1) << 2);
    }

    /// How often `digit` occurs before `index`.
    [[nodiscard]] std::uint64_t rank(unsigned digit, std::uint64_t index) const {
        return place_of(index).rank(digit);
    }

    /// The rank of every digit.
    [[nodiscard]] DigitCounts ranks(std::uint64_t index) const {
        const Place place = place_of(index);
        DigitCounts counts;
#pragma GCC unroll 8
        for (unsigned digit = 0; digit < digit_count; ++digit) counts[digit] = place.rank(digit);
        return counts;
    }

    void prefetch(std::uint64_t index) const {
        succinct::prefetch(lines_, index / DigitLine::size * sizeof(DigitLine));
    }
    /// Fetches what ranks at both ends of a range read.
    void prefetch(std::uint64_t first, std::uint64_t last) const {
        prefetch(first);
        prefetch(last);
    }

private:
    /// What the ranks of all digits at one index share.
    struct Place {
        [[nodiscard]] std::uint64_t rank(unsigned digit) const {
            const std::uint64_t found = count_ones(places_of(digit, planes) & towards_middle);
            return (*block)[digit] + line->counts[digit] + ((found ^ backwards) - backwards);
        }

        const DigitCounts* block;
        const DigitLine* line;
        DigitLine::Planes planes;
        std::uint64_t backwards;  ///< All ones in the line's first half.
        std::uint64_t towards_middle;
    };

    [[nodiscard]] Place place_of(std::uint64_t index) const {
        index = std::min(index, size_);
        const DigitLine* line = lines_ + index / DigitLine::size;
        const std::uint64_t backwards = index / 64 % 2 - 1;
        return {blocks_ + index / (DigitLine::size * DigitLine::per_block), line,
                line->halves[index / 64 % 2], backwards, low_bits(index % 64) ^ backwards};
    }

    const DigitLine* lines_ = nullptr;
    const DigitCounts* blocks_ = nullptr;  ///< The counts before each block of lines.
    std::uint64_t size_ = 0;
};

/// A sequence has a line for its end, too.
constexpr std::uint64_t digit_lines_for(std::uint64_t size) { return size / DigitLine::size + 1; }

/// Fills in the counts of lines whose digits are in place. Returns those before each block.
std::vector<DigitCounts> count_digits(std::span<DigitLine> lines);

/// Counts the digits, and writes the lines.
void write_digit_sequence(format::ContainerWriter& container, const std::string& name,
                          std::span<DigitLine> lines);

}  // namespace suffice::succinct
