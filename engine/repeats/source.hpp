#pragma once

#include "engine/esa/enhanced_suffix_array.hpp"
#include "engine/fm/fm_index.hpp"
#include "engine/text/stored_text.hpp"

namespace suffice::repeats {

using sort::Row;
using sort::Rows;
using text::Position;
using text::Symbol;

/// Stands for every symbol that matches nothing, and so differs even from itself.
inline constexpr Symbol unmatchable = text::terminator;

/// The views of a full index.
struct Source {
    const text::StoredText& text;
    const fm::FmIndex& fm;
    const esa::EnhancedSuffixArray& tables;

    /// Starts to fetch what a comparison at `position` reads first.
    void prefetch_text(Position position) const {
        text.prefetch(position);
        if (text.alphabet() == Alphabet::dna) text.dna().prefetch_unknowns(position);
    }

    /// The symbol before a row's suffix, or `unmatchable`.
    [[nodiscard]] Symbol left_of(Row row) const {
        // A wavelet tree of one node, as for dna, needs no rank.
        const Symbol symbol = fm.shape->node_count() == 1
                                  ? fm.shape->edges(0)[fm.forward.digits()[row]].child
                                  : fm.forward.access(row).symbol;
        const bool matches = symbol < text::max_symbols && text::can_match(text.alphabet(), symbol);
        return matches ? symbol : unmatchable;
    }
};

}  // namespace suffice::repeats
