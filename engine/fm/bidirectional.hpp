#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "engine/fm/fm_index.hpp"

namespace suffice::fm {

enum class Side : std::uint8_t { left, right };

/// A string's rows in the text, and those of its reverse in the reversed text.
struct PairedRows {
    Rows forward;
    Rows reverse;
};

struct PairedStep {
    Symbol symbol = text::terminator;
    PairedRows rows;
};

/// The string's extensions by one symbol on `side`, in symbol order, the terminator included.
/// A compact index has only the left side, and only forward rows.
std::vector<PairedStep> extensions(const FmIndex& index, const PairedRows& rows, Side side);

/// For a compact index: the extensions to the right, by `only` or by any symbol. Each is a search
/// of the whole string.
std::vector<PairedStep> right_extensions_anew(const FmIndex& index, std::span<const Symbol> string,
                                              std::optional<Symbol> only);

}  // namespace suffice::fm
