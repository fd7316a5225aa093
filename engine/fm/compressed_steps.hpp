// The batch kernels of the compressed wavelet tree. Each takes its whole batch down one level at a
// time, since CompressedBits reads many places far faster than one.
#pragma once

#include <span>

#include "engine/fm/fm_index.hpp"

namespace suffice::fm {

/// A range may need a piece for either end.
inline constexpr std::size_t ranges_per_batch = succinct::CompressedBits::batch_size / 2;

/// Replaces both ends of at most ranges_per_batch ranges by the ones before them. A narrow range is
/// decoded only once.
void rank_ones(const succinct::CompressedBits& bits, std::span<Rows> ranges);

/// The ranks of `bit` at both ends of a range, from those of ones.
inline Rows ranks_of_bit(unsigned bit, Rows range, Rows ones) {
    const std::uint64_t if_zero = std::uint64_t{bit} - 1;
    return {(range.first & if_zero) + ((ones.first ^ if_zero) - if_zero),
            (range.last & if_zero) + ((ones.last ^ if_zero) - if_zero)};
}

/// Moves each row to that of the previous position, and gives the symbol there. The text is a
/// ring: its last terminator precedes its start.
void step_back(const FmIndex& index, std::span<Row> rows, std::span<Symbol> symbols);

/// Replaces each row by its position, in half the sample rate's steps on average.
void locate_rows(const FmIndex& index, std::span<Row> rows);

}  // namespace suffice::fm
