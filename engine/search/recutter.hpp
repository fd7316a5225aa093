#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/fm/backward_search.hpp"

namespace suffice::search {

/// Moves the cuts between the pieces of patterns, so that pieces with many rows grow at the expense
/// of those with few. Mostly one piece of a repeat has nearly all its rows, and a few more letters
/// shed most of them. A scheme finds the same hits wherever the cuts are.
class Recutter {
public:
    /// Takes the lookups of one pattern's pieces, which must stay alive until recut(). It leaves
    /// alone what has no more rows than `rows_per_letter` for each of its letters.
    void offer(std::span<fm::Lookup> pieces, double rows_per_letter);

    /// Overwrites lookups that were offered with better ones, and forgets them.
    void recut(const fm::FmIndex& index, const text::SymbolTable& symbols, fm::EarlyStop stop);

private:
    /// Neighbouring pieces whose outer cuts stay. In a longer run the shifts would add up, until a
    /// piece's rows said nothing of the letters that it gets.
    struct Run {
        std::span<fm::Lookup> best;
        std::uint64_t few_rows = 0;
        std::size_t first_trial = 0;
    };

    std::vector<Run> runs_;
    std::vector<fm::Lookup> trials_;  ///< The latest cuts of each run, better or not.
};

}  // namespace suffice::search
