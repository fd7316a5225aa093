#include "engine/fm/samples.hpp"

#include <algorithm>

#include "engine/sort/large_array.hpp"
#include "engine/sort/prefetch.hpp"

namespace suffice::fm {

Samples::Samples(format::Container& container, std::uint64_t rows, std::uint32_t sample_rate)
    : rate(sample_rate), positions(container, "pos") {
    container.expect(rate >= 1 && rate <= max_sample_rate && (rate > 1 || positions.size() == rows),
                     "pos");
    if (rate > 1) marks = succinct::BitVector(container, "pos.marks", rows);
}

template <typename Entry>
void write_samples(format::ContainerWriter& container, std::span<const Entry> pos,
                   std::span<const text::Position> starts, std::uint32_t rate) {
    if (rate == 1) return succinct::write_packed(container, "pos", pos, pos.size() - 1);

    sort::LargeArray<std::uint64_t> sampled(pos.size() / 64 + 1);
    for (std::size_t document = 0; document + 1 < starts.size(); ++document) {
        for (text::Position at = starts[document]; at < starts[document + 1]; at += rate) {
            sampled[at / 64] |= std::uint64_t{1} << at % 64;
        }
    }
    sort::LargeArray<std::uint64_t> marks(sampled.size());
    succinct::PackedWriter positions(container, "pos", pos.size() - 1);
    for (std::size_t first = 0; first < pos.size(); first += 64) {
        const auto block = pos.subspan(first, std::min<std::size_t>(64, pos.size() - first));
        std::uint64_t word = 0;
        for (std::size_t at = 0; at < block.size(); ++at) {
            const std::size_t ahead = std::min(first + at + sort::lookahead, pos.size() - 1);
            sort::prefetch(sampled.data(), pos[ahead] / 64);
            word |= (sampled[block[at] / 64] >> block[at] % 64 & 1) << at;
        }
        marks[first / 64] = word;
        for (; word != 0; word &= word - 1) positions.push(block[std::countr_zero(word)]);
    }
    positions.finish();
    succinct::write_bit_vector(container, "pos.marks", marks.view(), pos.size());
}

template void write_samples(format::ContainerWriter&, std::span<const std::uint32_t>,
                            std::span<const text::Position>, std::uint32_t);
template void write_samples(format::ContainerWriter&, std::span<const std::uint64_t>,
                            std::span<const text::Position>, std::uint32_t);

}  // namespace suffice::fm
