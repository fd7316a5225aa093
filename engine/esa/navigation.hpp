// Moves up and across the suffix tree, by range minima. The moves down are the child table's.
#pragma once

#include <algorithm>
#include <cstdint>

#include "engine/esa/enhanced_suffix_array.hpp"

namespace suffice::esa {

/// A string of the text: its length, and all rows that start with it.
struct Locus {
    Rows rows;
    std::uint64_t depth = 0;
};

/// The locus of the first `depth` symbols of a row's suffix, which has that many.
inline Locus prefix_locus(const EnhancedSuffixArray& tables, Row row, std::uint64_t depth) {
    return {tables.minima().widen({row, row + 1}, depth), depth};
}

/// The nearest node that has more rows. The root is its own parent.
inline Locus parent_locus(const EnhancedSuffixArray& tables, Rows rows) {
    const std::uint64_t depth = std::max(tables.lcp(rows.first), tables.lcp(rows.last));
    return {tables.minima().widen(rows, depth), depth};
}

/// The symbols that two rows share, N with N too. O(1). For a row with itself it is the number of
/// rows, which is more than any suffix has.
inline std::uint64_t shared_by_rows(const EnhancedSuffixArray& tables, Row one, Row other) {
    if (one == other) return tables.size();
    const Rows between{std::min(one, other) + 1, std::max(one, other) + 1};
    return std::min(tables.minima().minimum(between), tables.size() - 1);
}

inline std::uint64_t shared_by_positions(const EnhancedSuffixArray& tables, text::Position one,
                                         text::Position other) {
    return shared_by_rows(tables, tables.rank(one), tables.rank(other));
}

}  // namespace suffice::esa
