#include "engine/esa/range_minima.hpp"

#include <array>
#include <bit>
#include <limits>

namespace suffice::esa {
namespace {

using sort::Row;

constexpr const char* block_minima_section = "lcp.minima";
constexpr const char* sparse_minima_section = "lcp.sparse";
constexpr std::uint64_t no_minimum = std::numeric_limits<std::uint64_t>::max();

constexpr std::uint64_t pieces(std::uint64_t size, std::uint64_t piece) {
    return (size + piece - 1) / piece;
}

template <typename Entry>
std::vector<Entry> piece_minima(std::span<const Entry> values, std::size_t piece) {
    std::vector<Entry> minima(pieces(values.size(), piece));
    for (std::size_t at = 0; at < minima.size(); ++at) {
        Entry least = std::numeric_limits<Entry>::max();
        const std::size_t end = std::min((at + 1) * piece, values.size());
        for (std::size_t value = at * piece; value < end; ++value) {
            least = std::min(least, values[value]);
        }
        minima[at] = least;
    }
    return minima;
}

}  // namespace

RangeMinima::RangeMinima(format::Container& container, const succinct::ByteTable& lcp)
    : lcp_(lcp),
      blocks_(container, block_minima_section),
      sparse_(container, sparse_minima_section),
      groups_(pieces(blocks_.size(), group_blocks)) {
    container.expect(blocks_.size() == pieces(lcp.size(), block_rows), block_minima_section);
    container.expect(sparse_.size() == groups_ * std::bit_width(groups_), sparse_minima_section);
}

std::uint64_t RangeMinima::minimum(sort::Rows rows) const {
    const std::uint64_t first = pieces(rows.first, block_rows);
    const std::uint64_t last = rows.last / block_rows;
    if (first > last) return scan_rows(rows.first, rows.last);
    const std::uint64_t ends = std::min(scan_rows(rows.first, first * block_rows),
                                        scan_rows(last * block_rows, rows.last));

    const std::uint64_t first_group = pieces(first, group_blocks);
    const std::uint64_t last_group = last / group_blocks;
    if (first_group >= last_group) return std::min(ends, scan_blocks(first, last));
    const unsigned level = succinct::width_for(last_group - first_group) - 1;
    return std::min({ends, scan_blocks(first, first_group * group_blocks),
                     scan_blocks(last_group * group_blocks, last), sparse(level, first_group),
                     sparse(level, last_group - (std::uint64_t{1} << level))});
}

Row RangeMinima::previous_smaller(Row row, std::uint64_t bound) const {
    const auto scan_block = [&] {
        while (row % block_rows != 0 && !is_below(row, bound)) --row;
        return is_below(row, bound);
    };
    if (scan_block()) return row;
    const std::uint64_t end = skip_blocks_up(row / block_rows, bound);
    if (end == 0) return 0;
    row = end * block_rows - 1;
    scan_block();
    return row;
}

Row RangeMinima::next_smaller(Row row, std::uint64_t bound) const {
    const auto scan_block = [&] {
        const Row end = std::min((row / block_rows + 1) * block_rows, lcp_.size());
        while (row < end && !is_below(row, bound)) ++row;
        return row < end || end == lcp_.size();
    };
    if (!scan_block()) {
        row = skip_blocks_down(row / block_rows, bound) * block_rows;
        scan_block();
    }
    return std::min(row, lcp_.size());
}

bool RangeMinima::is_below(Row row, std::uint64_t bound) const {
    const std::uint8_t capped = lcp_.capped()[row];
    return capped < bound && (capped != succinct::ByteTable::escape || lcp_[row] < bound);
}

/// The rows lie in one block.
std::uint64_t RangeMinima::scan_rows(Row first, Row last) const {
    if (first >= last) return no_minimum;
    std::uint8_t least = succinct::ByteTable::escape;
    for (const std::uint8_t capped : lcp_.capped().subspan(first, last - first)) {
        least = std::min(least, capped);
    }
    if (least != succinct::ByteTable::escape) return least;
    std::array<std::uint64_t, block_rows> buffer{};
    const auto values = std::span(buffer).first(last - first);
    lcp_.read(first, values);
    return std::ranges::min(values);
}

std::uint64_t RangeMinima::scan_blocks(std::uint64_t first, std::uint64_t last) const {
    std::uint64_t least = no_minimum;
    for (; first < last; ++first) least = std::min(least, blocks_[first]);
    return least;
}

/// Moves `end` up until the block before it has a value below `bound`.
std::uint64_t RangeMinima::skip_blocks_up(std::uint64_t end, std::uint64_t bound) const {
    for (; end % group_blocks != 0; --end) {
        if (blocks_[end - 1] < bound) return end;
    }
    std::uint64_t group = end / group_blocks;
    for (unsigned level = succinct::width_for(group); level-- > 0;) {
        const std::uint64_t step = std::uint64_t{1} << level;
        if (step <= group && sparse(level, group - step) >= bound) group -= step;
    }
    if (group == 0) return 0;
    end = group * group_blocks;
    while (end % group_blocks != 1 && blocks_[end - 1] >= bound) --end;
    return end;
}

/// The first block from `block` on that has a value below `bound`, or one past the end.
std::uint64_t RangeMinima::skip_blocks_down(std::uint64_t block, std::uint64_t bound) const {
    for (; block % group_blocks != 0; ++block) {
        if (block >= blocks_.size() || blocks_[block] < bound) return block;
    }
    std::uint64_t group = block / group_blocks;
    for (unsigned level = succinct::width_for(groups_ - group); level-- > 0;) {
        if (group < groups_ && sparse(level, group) >= bound) group += std::uint64_t{1} << level;
    }
    block = group * group_blocks;
    const std::uint64_t end = std::min(block + group_blocks, blocks_.size());
    while (block < end && blocks_[block] >= bound) ++block;
    return block;
}

template <typename Entry>
void write_range_minima(format::ContainerWriter& container, std::span<const Entry> lcp) {
    const std::vector<Entry> blocks = piece_minima(lcp, RangeMinima::block_rows);
    succinct::write_packed(container, block_minima_section, blocks, std::ranges::max(blocks));

    std::vector<Entry> level = piece_minima<Entry>(blocks, RangeMinima::group_blocks);
    succinct::PackedWriter sparse(container, sparse_minima_section, std::ranges::max(level));
    for (std::size_t step = 1; step <= level.size(); step *= 2) {
        for (std::size_t group = 0; group < level.size(); ++group) {
            sparse.push(level[group]);
            if (group + step < level.size()) {
                level[group] = std::min(level[group], level[group + step]);
            }
        }
    }
    sparse.finish();
}

template void write_range_minima(format::ContainerWriter&, std::span<const std::uint32_t>);
template void write_range_minima(format::ContainerWriter&, std::span<const std::uint64_t>);

}  // namespace suffice::esa
