#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/fm/wavelet_shape.hpp"
#include "engine/sort/bit_set.hpp"
#include "engine/succinct/permutation.hpp"
#include "engine/succinct/sparse_set.hpp"

namespace suffice::fm {

/// A view of the positions that are multiples of `rate`, and of their rows, both ways. Walks to
/// them pass through terminators, so short documents need no more samples than long ones.
struct SparseSamples {
    SparseSamples() = default;
    SparseSamples(format::Container& container, const WaveletShape& shape,
                  std::uint32_t sample_rate);

    succinct::SparseSet rows;
    succinct::Permutation positions;  ///< In row order, divided by the rate.
    /// For each terminator of the BWT, its own row: LF cannot tell terminators apart.
    succinct::PackedArray terminator_rows;
};

/// The positions in [first, last) that SparseSamplesWriter needs, less `first`.
sort::BitSet sparsely_sampled_positions(std::span<const text::Position> starts, std::uint32_t rate,
                                        text::Position first, text::Position last);

/// Holds little more than its output, and eight bytes for each document.
class SparseSamplesWriter {
public:
    /// `starts` is DocumentList::starts(), and must outlive the writer.
    SparseSamplesWriter(std::span<const text::Position> starts, std::uint32_t rate);

    /// Takes, in row order, every entry of pos that is a multiple of the rate or starts a document.
    /// Ignores any others, at the cost of a binary search.
    void add(Row row, text::Position position);
    void write(format::ContainerWriter& container);

private:
    std::span<const text::Position> starts_;
    std::uint32_t rate_;
    succinct::SparseSetWriter rows_;
    succinct::PermutationWriter positions_;
    std::vector<Row> terminator_rows_;
};

/// From the whole of pos, and the BWT's codes, of which the terminator's is 0.
template <typename Entry, typename Code>
void write_sparse_samples(format::ContainerWriter& container, std::span<const Entry> pos,
                          std::span<const Code> bwt, std::span<const text::Position> starts,
                          std::uint32_t rate) {
    SparseSamplesWriter writer(starts, rate);
    for (Row row = 0; row < pos.size(); ++row) {
        if (pos[row] % rate == 0 || bwt[row] == 0) writer.add(row, pos[row]);
    }
    writer.write(container);
}

}  // namespace suffice::fm
