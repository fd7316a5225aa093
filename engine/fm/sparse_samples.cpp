#include "engine/fm/sparse_samples.hpp"

#include <algorithm>

namespace suffice::fm {
namespace {

std::uint64_t multiples_below(std::uint64_t rows, std::uint32_t rate) {
    return (rows + rate - 1) / rate;
}

}  // namespace

SparseSamples::SparseSamples(format::Container& container, const WaveletShape& shape,
                             std::uint32_t sample_rate)
    : rows(container, "sampled", multiples_below(shape.rows(), sample_rate), shape.rows()),
      positions(container, "samples", multiples_below(shape.rows(), sample_rate)),
      terminator_rows(container, "terminators") {
    container.expect(terminator_rows.size() == shape.rows_of(text::terminator).size(),
                     "terminators");
}

sort::BitSet sparsely_sampled_positions(std::span<const text::Position> starts, std::uint32_t rate,
                                        text::Position first, text::Position last) {
    sort::BitSet sampled(last - first);
    for (text::Position at = multiples_below(first, rate) * rate; at < last; at += rate) {
        sampled.insert_if(true, at - first);
    }
    for (auto start = std::ranges::lower_bound(starts, first); *start < last; ++start) {
        sampled.insert_if(true, *start - first);
    }
    return sampled;
}

SparseSamplesWriter::SparseSamplesWriter(std::span<const text::Position> starts, std::uint32_t rate)
    : starts_(starts),
      rate_(rate),
      rows_(multiples_below(starts.back(), rate), starts.back()),
      positions_(multiples_below(starts.back(), rate)) {
    terminator_rows_.reserve(starts.size() - 1);
}

void SparseSamplesWriter::add(Row row, text::Position position) {
    if (position % rate_ == 0) {
        rows_.add(row);
        positions_.push(position / rate_);
    }
    // Terminators sort in text order, and the last one stands before the first document.
    const auto start = std::ranges::lower_bound(starts_, position);
    if (*start != position) return;
    terminator_rows_.push_back(position == 0 ? starts_.size() - 2 : start - starts_.begin() - 1);
}

void SparseSamplesWriter::write(format::ContainerWriter& container) {
    rows_.write(container, "sampled");
    positions_.write(container, "samples");
    succinct::write_packed(container, "terminators", terminator_rows_, starts_.size() - 2);
}

}  // namespace suffice::fm
