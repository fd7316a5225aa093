#pragma once

#include <cstdint>
#include <span>

#include "engine/succinct/bit_vector.hpp"
#include "engine/succinct/packed_array.hpp"
#include "engine/text/alphabet.hpp"

namespace suffice::fm {

inline constexpr std::uint32_t max_sample_rate = 1U << 16;

/// A view of the entries of pos whose offset in their document is a multiple of `rate`. So fewer
/// than `rate` LF steps lead from any row to a sample, and none crosses a terminator.
struct Samples {
    Samples(format::Container& container, std::uint64_t rows, std::uint32_t sample_rate);

    std::uint32_t rate;
    succinct::PackedArray positions;  ///< In row order. At rate 1 this is the pos table.
    succinct::BitVector marks;        ///< The rows that have a sample. Absent at rate 1.
};

/// Entry is std::uint32_t or std::uint64_t; `starts` is DocumentList::starts().
template <typename Entry>
void write_samples(format::ContainerWriter& container, std::span<const Entry> pos,
                   std::span<const text::Position> starts, std::uint32_t rate);

}  // namespace suffice::fm
