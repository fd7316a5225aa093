// Numbers the 64-bit words that have the same count of ones: the block code of Raman, Raman and
// Rao, in an order that lets a quarter of a word be decoded without the rest.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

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

    /// Piece `quarter` of a word. Two binary searches and two divisions, with no branch. Any number
    /// is safe. ones <= 64.
    [[nodiscard]] Piece decode(std::uint64_t ones, std::uint64_t number, unsigned quarter) const {
        Part part{0, ones, std::min(number, words_.strings[ones] - 1)};
        part = words_.half_of(part, quarter / 2);
        part = halves_.half_of(part, quarter % 2);
        return {part.ones_before, pieces_[first_piece_[part.ones] + part.number]};
    }

private:
    struct Part {
        std::uint64_t ones_before;
        std::uint64_t ones;
        std::uint64_t number;
    };

    /// How the strings of 2 * half bits are numbered.
    template <typename Number, unsigned half>
    struct Split {
        Split();

        [[nodiscard]] Part half_of(Part part, unsigned high) const {
            const auto& starts = firsts[part.ones];
            const auto number = static_cast<Number>(part.number);
            std::uint64_t low_ones = 0;
#pragma GCC unroll 5
            for (std::uint64_t step = half / 2; step > 0; step /= 2) {
                low_ones += step & (0 - std::uint64_t{starts[low_ones + step] <= number});
            }
            low_ones += std::uint64_t{starts[low_ones + 1] <= number};
            const Number rest = number - starts[low_ones];
            const Number highs = half_strings[part.ones - low_ones];
            const std::uint64_t if_high = spread_bit(high, 0);
            const auto pick = [&](std::uint64_t of_low, std::uint64_t of_high) {
                return of_low ^ ((of_low ^ of_high) & if_high);
            };
            return {part.ones_before + (low_ones & if_high), pick(low_ones, part.ones - low_ones),
                    pick(rest / highs, rest % highs)};
        }

        [[nodiscard]] std::uint64_t join(Part low, Part high) const {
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
