#include "engine/esa/lcp_table.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <vector>

#include "engine/sort/large_array.hpp"
#include "engine/sort/prefetch.hpp"
#include "engine/succinct/bits.hpp"

// Neighbouring rows are compared directly, which reads the text at random once a row. Long prefixes
// are not compared from their start: in text order lcp falls by at most one a step, so a sample of
// it bounds every value from below (Kärkkäinen, Manzini and Puglisi, 2009).

namespace suffice::esa {
namespace {

constexpr std::size_t lcp_sample_gap = 64;
constexpr std::size_t lcp_chunk_rows = std::size_t{1} << 16;
constexpr std::size_t no_limit = std::numeric_limits<std::size_t>::max();

/// Extends a common prefix of `length` codes. May stop early once it has `enough`.
template <typename Code>
[[gnu::always_inline]] inline std::size_t common_prefix(std::span<const Code> text, std::size_t one,
                                                        std::size_t other, std::size_t length,
                                                        std::size_t enough = no_limit) {
    constexpr std::size_t code_bits = 8 * sizeof(Code);
    constexpr std::size_t per_word = 64 / code_bits;
    constexpr std::uint64_t lows = ~std::uint64_t{0} / std::numeric_limits<Code>::max();
    constexpr std::uint64_t highs = lows << (code_bits - 1);
    for (; std::max(one, other) + length + per_word <= text.size(); length += per_word) {
        if (length >= enough) return length;
        const std::uint64_t word = succinct::load_word(&text[one + length]);
        const std::uint64_t terminators = (word - lows) & ~word & highs;  // exact in its lowest bit
        const std::uint64_t stops =
            terminators | (word ^ succinct::load_word(&text[other + length]));
        if (stops != 0) return length + std::countr_zero(stops) / code_bits;
    }
    while (text[one + length] != 0 && text[one + length] == text[other + length]) ++length;
    return length;
}

/// The lcp of the suffixes at every lcp_sample_gap-th position.
template <typename Code, typename Entry>
sort::LargeArray<Entry> sample_lcp(std::span<const Code> text, std::span<const Entry> pos) {
    // First each sample holds the suffix one row up. Row 0 is a terminator, for which any will do.
    sort::LargeArray<Entry> samples((text.size() - 1) / lcp_sample_gap + 1);
    tbb::parallel_for(std::size_t{1}, pos.size(), lcp_chunk_rows, [&](std::size_t first) {
        for (std::size_t row = first; row < std::min(first + lcp_chunk_rows, pos.size()); ++row) {
            if (pos[row] % lcp_sample_gap == 0) samples[pos[row] / lcp_sample_gap] = pos[row - 1];
        }
    });
    std::size_t length = 0;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        sort::prefetch_element(text.data(),
                               samples[std::min(i + sort::lookahead, samples.size() - 1)]);
        length = common_prefix(text, i * lcp_sample_gap, samples[i], length);
        samples[i] = static_cast<Entry>(length);
        length -= std::min(length, lcp_sample_gap);
    }
    return samples;
}

template <typename Code, typename Entry>
void replace_chunk(std::span<const Code> text, const Entry* samples, std::size_t above,
                   std::span<Entry> rows) {
    constexpr std::size_t short_prefix = 64;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::size_t ahead = rows[std::min(row + sort::lookahead, rows.size() - 1)];
        sort::prefetch_element(text.data(), ahead);
        sort::prefetch_element(text.data(), ahead + short_prefix / 2);
        const std::size_t position = rows[row];
        std::size_t length = common_prefix(text, position, above, 0, short_prefix);
        if (length >= short_prefix) {
            const std::size_t sample = samples[position / lcp_sample_gap];
            const std::size_t known = sample - std::min(sample, position % lcp_sample_gap);
            length = common_prefix(text, position, above, std::max(length, known));
        }
        rows[row] = static_cast<Entry>(length);
        above = position;
    }
}

}  // namespace

template <typename Code, typename Entry>
void replace_by_lcp(std::span<const Code> text, std::span<Entry> pos) {
    if (pos.empty()) return;
    const auto samples = sample_lcp<Code, Entry>(text, pos);
    std::vector<Entry> above_chunk{pos[0]};
    for (std::size_t row = lcp_chunk_rows; row < pos.size(); row += lcp_chunk_rows) {
        above_chunk.push_back(pos[row - 1]);
    }
    tbb::parallel_for(std::size_t{0}, pos.size(), lcp_chunk_rows, [&](std::size_t first) {
        replace_chunk(text, samples.data(), above_chunk[first / lcp_chunk_rows],
                      pos.subspan(first, std::min(lcp_chunk_rows, pos.size() - first)));
    });
}

template void replace_by_lcp(std::span<const std::uint8_t>, std::span<std::uint32_t>);
template void replace_by_lcp(std::span<const std::uint8_t>, std::span<std::uint64_t>);
template void replace_by_lcp(std::span<const std::uint16_t>, std::span<std::uint32_t>);
template void replace_by_lcp(std::span<const std::uint16_t>, std::span<std::uint64_t>);

}  // namespace suffice::esa
