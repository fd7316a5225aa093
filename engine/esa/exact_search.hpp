#pragma once

#include <span>

#include "engine/esa/enhanced_suffix_array.hpp"
#include "engine/text/stored_text.hpp"

// Each search returns the rows that start with `pattern`, or Rows{} if none does. A pattern with a
// symbol that matches nothing (N, X, a terminator) has no rows.

namespace suffice::esa {

/// Binary search on pos. Each comparison skips what both bounds are known to share with the
/// pattern: O(m log n) at worst, and near O(m + log n) on real text.
Rows binary_search(const EnhancedSuffixArray& tables, const text::StoredText& text,
                   std::span<const text::Symbol> pattern);

/// Descends from the root through the child table: O(m) nodes, each in time linear in the alphabet
/// and logarithmic in the documents that end there.
Rows child_search(const EnhancedSuffixArray& tables, const text::StoredText& text,
                  std::span<const text::Symbol> pattern);

/// One step of that descent: the child whose edge starts with `symbol`, be it N or X, or Rows{}.
Rows find_child(const EnhancedSuffixArray& tables, const text::StoredText& text,
                const LcpInterval& node, text::Symbol symbol);

}  // namespace suffice::esa
