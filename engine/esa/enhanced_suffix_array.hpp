#pragma once

#include <algorithm>
#include <cstdint>

#include "engine/esa/range_minima.hpp"
#include "engine/sort/rows.hpp"
#include "engine/succinct/byte_table.hpp"
#include "engine/succinct/packed_array.hpp"
#include "engine/text/alphabet.hpp"

namespace suffice::esa {

using sort::Row;
using sort::Rows;

inline constexpr const char* rank_section = "rank";
inline constexpr const char* lcp_section = "lcp";
inline constexpr const char* child_section = "child";

/// An inner node of the suffix tree: two or more rows, all that share their first `depth` symbols.
struct LcpInterval {
    Rows rows;
    std::uint64_t depth = 0;
    Row split = 0;  ///< Where the second child starts: the first l-index.
};

/// A view of the tables pos, rank, lcp and child. Every row and position that it returns lies
/// inside the index, and every child is smaller than its parent, even in a damaged file.
class EnhancedSuffixArray {
public:
    /// `size` counts letters and terminators.
    EnhancedSuffixArray(format::Container& container, std::uint64_t size);

    [[nodiscard]] std::uint64_t size() const { return size_; }

    [[nodiscard]] text::Position pos(Row row) const { return std::min(pos_[row], size_ - 1); }
    [[nodiscard]] Row rank(text::Position position) const {
        return std::min(rank_[position], size_ - 1);
    }
    /// The symbols that a row shares with the row above. Never counts a terminator.
    [[nodiscard]] std::uint64_t lcp(Row row) const { return std::min(lcp_[row], size_ - 1); }
    /// Every row's lcp, capped at 255, for scans.
    [[nodiscard]] std::span<const std::uint8_t> capped_lcp() const { return lcp_.capped(); }
    [[nodiscard]] const RangeMinima& minima() const { return minima_; }
    /// The row that the child table links to: see child_distances().
    [[nodiscard]] Row child(Row row) const;

    [[nodiscard]] LcpInterval root() const { return interval({0, size_}); }
    /// The node of a child that has two or more rows; a child of one row is a leaf. O(1).
    [[nodiscard]] LcpInterval interval(Rows rows) const;
    /// The child that starts at `first`: the parent's first row, or the end of an earlier child.
    /// Children are in symbol order, with one leaf for each terminator. O(1).
    [[nodiscard]] Rows child_at(const LcpInterval& parent, Row first) const;

    template <typename Visit>
    void for_each_child(const LcpInterval& parent, Visit visit) const {
        for (Row first = parent.rows.first; first < parent.rows.last;) {
            const Rows rows = child_at(parent, first);
            visit(rows);
            first = rows.last;
        }
    }

private:
    std::uint64_t size_;
    succinct::PackedArray pos_;
    succinct::PackedArray rank_;
    succinct::ByteTable lcp_;
    succinct::ByteTable child_;
    RangeMinima minima_;
};

}  // namespace suffice::esa
