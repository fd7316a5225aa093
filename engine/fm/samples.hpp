#pragma once

#include <cstdint>
#include <span>

#include "engine/sort/bit_set.hpp"
#include "engine/succinct/bit_vector.hpp"
#include "engine/succinct/packed_array.hpp"
#include "engine/text/alphabet.hpp"

namespace suffice::fm {

inline constexpr std::uint32_t max_sample_rate = 1U << 16;

/// A view of the entries of pos whose offset in their document is a multiple of `rate`. So fewer
/// than `rate` LF steps lead from any row to a sample, and none crosses a terminator.
struct Samples {
    Samples() = default;
    Samples(format::Container& container, std::uint64_t rows, std::uint32_t sample_rate);

    std::uint32_t rate = 1;
    succinct::PackedArray positions;  ///< In row order. At rate 1 this is the pos table.
    succinct::BitVector marks;        ///< The rows that have a sample. Absent at rate 1.
};

/// The positions in [first, last) that Samples keeps, less `first`. `starts` is
/// DocumentList::starts().
sort::BitSet sampled_positions(std::span<const text::Position> starts, std::uint32_t rate,
                               text::Position first, text::Position last);

/// Streams samples into the container, which is taken until finish(). Holds a bit a row.
class SampleWriter {
public:
    SampleWriter(format::ContainerWriter& container, std::uint64_t rows, std::uint32_t rate);

    /// In row order.
    void add(std::uint64_t row, text::Position position) {
        marks_.insert_if(true, row);
        positions_.push(position);
    }
    void finish();

private:
    format::ContainerWriter& container_;
    std::uint64_t rows_;
    std::uint32_t rate_;
    sort::BitSet marks_;
    succinct::PackedWriter positions_;
};

/// Entry is std::uint32_t or std::uint64_t; `starts` is DocumentList::starts().
template <typename Entry>
void write_samples(format::ContainerWriter& container, std::span<const Entry> pos,
                   std::span<const text::Position> starts, std::uint32_t rate);

}  // namespace suffice::fm
