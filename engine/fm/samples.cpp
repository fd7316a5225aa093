#include "engine/fm/samples.hpp"

#include <algorithm>

#include "engine/sort/prefetch.hpp"

namespace suffice::fm {

Samples::Samples(format::Container& container, std::uint64_t rows, std::uint32_t sample_rate)
    : rate(sample_rate), positions(container, "pos") {
    container.expect(rate > 1 || positions.size() == rows, "pos");
    if (rate > 1) marks = succinct::BitVector(container, "pos.marks", rows);
}

sort::BitSet sampled_positions(std::span<const text::Position> starts, std::uint32_t rate,
                               text::Position first, text::Position last) {
    sort::BitSet sampled(last - first);
    for (auto start = std::ranges::upper_bound(starts, first) - 1; *start < last; ++start) {
        const text::Position skipped = (std::max(first, *start) - *start + rate - 1) / rate * rate;
        const text::Position end = std::min(start[1], last);
        for (text::Position at = *start + skipped; at < end; at += rate) {
            sampled.insert_if(true, at - first);
        }
    }
    return sampled;
}

SampleWriter::SampleWriter(format::ContainerWriter& container, std::uint64_t rows,
                           std::uint32_t rate)
    : container_(container),
      rows_(rows),
      rate_(rate),
      marks_(rows),
      positions_(container, "pos", rows - 1) {}

void SampleWriter::finish() {
    positions_.finish();
    if (rate_ > 1) succinct::write_bit_vector(container_, "pos.marks", marks_.words(), rows_);
}

template <typename Entry>
void write_samples(format::ContainerWriter& container, std::span<const Entry> pos,
                   std::span<const text::Position> starts, std::uint32_t rate) {
    if (rate == 1) return succinct::write_packed(container, "pos", pos, pos.size() - 1);

    const sort::BitSet sampled = sampled_positions(starts, rate, 0, pos.size());
    SampleWriter samples(container, pos.size(), rate);
    for (std::size_t first = 0; first < pos.size(); first += 64) {
        const auto block = pos.subspan(first, std::min<std::size_t>(64, pos.size() - first));
        std::uint64_t word = 0;
        for (std::size_t at = 0; at < block.size(); ++at) {
            const std::size_t ahead = std::min(first + at + sort::lookahead, pos.size() - 1);
            sort::prefetch_element(sampled.words().data(), pos[ahead] / 64);
            word |= std::uint64_t{sampled.contains(block[at])} << at;
        }
        for (; word != 0; word &= word - 1) {
            const std::size_t row = first + std::countr_zero(word);
            samples.add(row, pos[row]);
        }
    }
    samples.finish();
}

template void write_samples(format::ContainerWriter&, std::span<const std::uint32_t>,
                            std::span<const text::Position>, std::uint32_t);
template void write_samples(format::ContainerWriter&, std::span<const std::uint64_t>,
                            std::span<const text::Position>, std::uint32_t);

}  // namespace suffice::fm
