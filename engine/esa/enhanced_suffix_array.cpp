#include "engine/esa/enhanced_suffix_array.hpp"

namespace suffice::esa {

EnhancedSuffixArray::EnhancedSuffixArray(format::Container& container, std::uint64_t size)
    : size_(size),
      pos_(container, "pos"),
      rank_(container, rank_section),
      lcp_(container, lcp_section),
      child_(container, child_section),
      minima_(container, lcp_) {
    container.expect(size >= 2 && pos_.size() == size, "pos");
    container.expect(rank_.size() == size, rank_section);
    container.expect(lcp_.size() == size, lcp_section);
    container.expect(child_.size() == size, child_section);
}

Row EnhancedSuffixArray::child(Row row) const {
    const bool links_up = row + 1 >= size_ || lcp_[row] > lcp_[row + 1];
    const std::uint64_t distance = child_[row];
    return std::min(links_up ? row - std::min(distance, row) : row + distance, size_ - 1);
}

LcpInterval EnhancedSuffixArray::interval(Rows rows) const {
    // Up of the row after the interval is its first l-index, unless it belongs to an ancestor that
    // ends there too. Then the interval is a last child, and its first row holds down.
    const std::uint64_t up = child_[rows.last - 1];
    const Row split = up < rows.size() - 1 ? rows.last - 1 - up : rows.first + child_[rows.first];
    const Row inside = std::min(std::max(split, rows.first + 1), rows.last - 1);
    return {rows, lcp(inside), inside};
}

Rows EnhancedSuffixArray::child_at(const LcpInterval& parent, Row first) const {
    if (first < parent.split) return {first, parent.split};
    const Row link = first + child_[first];
    const bool is_next = first < link && link < parent.rows.last && lcp(link) == parent.depth;
    return {first, is_next ? link : parent.rows.last};
}

}  // namespace suffice::esa
