#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "engine/esa/navigation.hpp"

namespace suffice::esa {

/// Manber and Myers' (1993) binary search, with range minima in place of their Llcp and Rlcp
/// tables. No symbol of the pattern is matched twice: at most m + log2(n) + 1 are compared.
///
/// Returns what binary_search() does. Text is text::StoredText, or a stand-in that counts reads.
template <typename Text>
Rows lcp_lr_search(const EnhancedSuffixArray& tables, const Text& text,
                   std::span<const text::Symbol> pattern) {
    const auto can_match = [&](text::Symbol one) { return text::can_match(text.alphabet(), one); };
    if (!std::ranges::all_of(pattern, can_match)) return {};

    // Of the rows probed, all outside `open`, `best` shares the most with the pattern. Row 0 is a
    // terminator, and shares nothing.
    Rows open{1, tables.size()};
    Row best = 0;
    std::size_t matched = 0;
    while (matched < pattern.size()) {
        if (open.empty()) return {};
        const Row middle = open.first + open.size() / 2;
        const std::uint64_t shared = matched == 0 ? 0 : shared_by_rows(tables, best, middle);
        // A row that follows `best` further than the pattern does lies on its side of the pattern,
        // and one that leaves it sooner lies on the other.
        bool is_smaller = (shared > matched) == (best < middle);
        if (shared == matched) {
            const text::Position start = tables.pos(middle);
            for (best = middle; matched < pattern.size(); ++matched) {
                const text::Symbol symbol = text[start + matched];
                is_smaller = symbol < pattern[matched];
                if (symbol != pattern[matched]) break;
            }
        }
        open = is_smaller ? Rows{middle + 1, open.last} : Rows{open.first, middle};
    }
    return prefix_locus(tables, best, matched).rows;
}

}  // namespace suffice::esa
