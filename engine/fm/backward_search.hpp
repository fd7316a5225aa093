#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <string_view>

#include "engine/fm/fm_index.hpp"

namespace suffice::fm {

/// In a SymbolTable for queries: the letter matches nothing.
inline constexpr Symbol no_symbol = text::max_symbols;
/// In a SymbolTable for queries: the letter matches several symbols, so a lookup stops at it.
inline constexpr Symbol several_symbols = text::max_symbols + 1;

struct Lookup {
    std::string_view letters;
    Rows rows{};              ///< Of the letters from `skipped` on.
    std::size_t skipped = 0;  ///< The first letters, which an early stop left unsearched.
};

/// A lookup stops once checking its rows in the text is cheaper than its remaining steps.
struct EarlyStop {
    std::size_t min_letters = std::numeric_limits<std::size_t>::max();
    std::uint64_t steps_per_row = 1;
};

/// Backward search for many strings side by side, so that their cache misses overlap.
void backward_search(const FmIndex& index, const text::SymbolTable& symbols, EarlyStop stop,
                     std::span<Lookup> lookups);

}  // namespace suffice::fm
