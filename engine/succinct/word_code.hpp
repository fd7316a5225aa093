// Numbers the 64-bit words that have the same count of ones: the block code of Raman, Raman and
// Rao, in an order that lets a quarter of a word be decoded without the rest.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "engine/succinct/bits.hpp"

namespace suffice::succinct {

/// Sixteen bits of a sequence, from a multiple of sixteen on, and the ones before them.
struct Piece {
    static constexpr std::uint64_t size = 16;

    std::uint64_t ones_before;
    std::uint64_t bits;

    /// The ones before bit `place` of the piece. place <= size.
    [[nodiscard]] std::uint64_t rank(std::uint64_t place) const {
        return ones_before + count_ones(bits & low_bits(place));
    }
};

/// Strings of 64 and of 32 bits are ordered by the ones in their low half, then by that half's
/// number, then by the high half's. Strings of 16 bits are ordered by value.
class WordCode {
public:
    /// Its tables take 0.3 MB, and a third of a millisecond to fill at the first call.
    static const WordCode& instance();

    /// The bits that the number of a word with so many ones takes.
    [[nodiscard]] unsigned width(std::uint64_t ones) const { return widths_[ones]; }

    [[nodiscard]] std::uint64_t number_of(std::uint64_t word) const;

    /// A word on its way to one of its pieces.
    struct Part {
        std::uint64_t number;
        std::uint32_t ones;
        std::uint32_t ones_before;  ///< At first 0.
        std::uint32_t quarter;
        std::uint32_t low_ones;  ///< Scratch.
    };

    /// Narrows each word to its quarter, whose bits then stand in place of its number. Any number
    /// is safe; ones <= 64. Each stage is a loop of its own: the processor overlaps short bodies,
    /// where one long chain of loads and divisions would fill its queues.
    void decode(std::span<Part> parts) const {
        for (Part& part : parts) part.number = std::min(part.number, words_.strings[part.ones] - 1);
        for (Part& part : parts) words_.find_low_ones(part);
        for (Part& part : parts) words_.take_half(part, part.quarter / 2);
        for (Part& part : parts) halves_.find_low_ones(part);
        for (Part& part : parts) halves_.take_half(part, part.quarter % 2);
        for (Part& part : parts) part.number = pieces_[first_piece_[part.ones] + part.number];
    }

private:
    struct Half {
        std::uint64_t number;
        std::uint32_t ones;
    };

    /// How the strings of 2 * half bits are numbered.
    template <typename Number, unsigned half>
    struct Split {
        Split();

        /// A search without branches, whose probes are independent in threes.
        void find_low_ones(Part& part) const {
            const Number* const all = firsts[part.ones].data();
            const auto number = static_cast<Number>(part.number);
            const Number* starts = all;
#pragma GCC unroll 2
            for (std::size_t step = half / 4; step >= half / 16; step /= 4) {
                starts += step * (std::size_t{starts[step] <= number} +
                                  std::size_t{starts[2 * step] <= number} +
                                  std::size_t{starts[3 * step] <= number});
            }
            std::size_t further{starts[1] <= number};
            if constexpr (half == 32) further += std::size_t{starts[2] <= number};
            part.low_ones = static_cast<std::uint32_t>(starts - all + further);
        }

        void take_half(Part& part, unsigned high) const {
            const auto rest = static_cast<Number>(part.number - firsts[part.ones][part.low_ones]);
            const std::uint32_t high_ones = part.ones - part.low_ones;
            const Number highs = half_strings[high_ones];
            const std::uint64_t if_high = spread_bit(high, 0);
            const auto pick = [&](std::uint64_t of_low, std::uint64_t of_high) {
                return of_low ^ ((of_low ^ of_high) & if_high);
            };
            part.number = pick(rest / highs, rest % highs);
            part.ones_before += static_cast<std::uint32_t>(part.low_ones & if_high);
            part.ones = static_cast<std::uint32_t>(pick(part.low_ones, high_ones));
        }

        [[nodiscard]] std::uint64_t join(Half low, Half high) const {
            return firsts[low.ones + high.ones][low.ones] + low.number * half_strings[high.ones] +
                   high.number;
        }

        std::array<Number, 2 * half + 1> strings{};  ///< How many there are, by their ones.
        std::array<Number, half + 1> half_strings{};
        /// By ones, and ones in the low half: the first number.
        std::array<std::array<Number, half + 1>, 2 * half + 1> firsts{};
    };

    WordCode();

    Split<std::uint64_t, 32> words_;
    Split<std::uint32_t, 16> halves_;
    std::array<std::uint8_t, 65> widths_{};
    std::array<std::uint32_t, Piece::size + 1> first_piece_{};  ///< By ones, in pieces_.
    std::array<std::uint16_t, 1 << Piece::size> pieces_{};
    std::array<std::uint16_t, 1 << Piece::size> piece_numbers_{};
};

}  // namespace suffice::succinct
