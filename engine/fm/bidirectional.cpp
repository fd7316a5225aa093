#include "engine/fm/bidirectional.hpp"

namespace suffice::fm {

std::vector<PairedStep> extensions(const FmIndex& index, const PairedRows& rows, Side side) {
    const bool left = side == Side::left;
    std::vector<SymbolRows> steps;
    (left ? index.forward : index.reverse)
        .backward_steps(left ? rows.forward : rows.reverse, steps);

    // In the other tree the new symbol comes last, so it splits the old rows in symbol order.
    std::vector<PairedStep> paired;
    paired.reserve(steps.size());
    Row next = (left ? rows.reverse : rows.forward).first;
    for (const SymbolRows& step : steps) {
        const Rows other = index.forward.bounded({next, next + step.rows.size()});
        paired.push_back(
            {step.symbol, left ? PairedRows{step.rows, other} : PairedRows{other, step.rows}});
        next = other.last;
    }
    return paired;
}

}  // namespace suffice::fm
