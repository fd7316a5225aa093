#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/sort/rows.hpp"
#include "engine/succinct/byte_table.hpp"
#include "engine/succinct/packed_array.hpp"

namespace suffice::esa {

/// A view of range minima over lcp, in three tiers: the rows, the minimum of each block of rows,
/// and a sparse table over groups of blocks. The upper two take about a bit a row.
class RangeMinima {
public:
    static constexpr std::uint64_t block_rows = 64;
    static constexpr std::uint64_t group_blocks = 16;

    RangeMinima(format::Container& container, const succinct::ByteTable& lcp);

    /// The least lcp of some rows, at least one. O(1): scans two blocks and two groups at most.
    [[nodiscard]] std::uint64_t minimum(sort::Rows rows) const;

    /// The last row up to `row` whose lcp is below `bound`, or 0. O(log n), and O(1) if it is near.
    [[nodiscard]] sort::Row previous_smaller(sort::Row row, std::uint64_t bound) const;
    /// The first row from `row` on whose lcp is below `bound`, or the number of rows.
    [[nodiscard]] sort::Row next_smaller(sort::Row row, std::uint64_t bound) const;

    /// All rows that share `depth` symbols with `rows`, which share as many among themselves.
    [[nodiscard]] sort::Rows widen(sort::Rows rows, std::uint64_t depth) const {
        return {previous_smaller(rows.first, depth), next_smaller(rows.last, depth)};
    }

private:
    /// The minimum of 2^level groups from `group` on, or of as many as there are.
    [[nodiscard]] std::uint64_t sparse(unsigned level, std::uint64_t group) const {
        return sparse_[level * groups_ + group];
    }
    [[nodiscard]] bool is_below(sort::Row row, std::uint64_t bound) const;
    [[nodiscard]] std::uint64_t scan_rows(sort::Row first, sort::Row last) const;
    [[nodiscard]] std::uint64_t scan_blocks(std::uint64_t first, std::uint64_t last) const;
    [[nodiscard]] std::uint64_t skip_blocks_up(std::uint64_t end, std::uint64_t bound) const;
    [[nodiscard]] std::uint64_t skip_blocks_down(std::uint64_t block, std::uint64_t bound) const;

    succinct::ByteTable lcp_;
    succinct::PackedArray blocks_;
    succinct::PackedArray sparse_;
    std::uint64_t groups_;
};

/// Entry is as for sort::sort_suffixes.
template <typename Entry>
void write_range_minima(format::ContainerWriter& container, std::span<const Entry> lcp);

}  // namespace suffice::esa
