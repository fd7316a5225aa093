#pragma once

#include <cstdint>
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
std::vector<PairedStep> extensions(const FmIndex& index, const PairedRows& rows, Side side);

}  // namespace suffice::fm
