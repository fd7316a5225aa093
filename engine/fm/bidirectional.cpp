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

std::vector<PairedStep> right_extensions_anew(const FmIndex& index, std::span<const Symbol> string,
                                              std::optional<Symbol> only) {
    std::vector<PairedStep> steps;
    const std::size_t end = only ? *only + 1 : index.shape->symbol_count();
    for (Symbol symbol = only.value_or(0); std::size_t{symbol} < end; ++symbol) {
        Rows rows = index.shape->rows_of(symbol);
        for (auto earlier = string.rbegin(); earlier != string.rend() && !rows.empty(); ++earlier) {
            rows = index.forward.backward_step(*earlier, rows);
        }
        if (!rows.empty()) steps.push_back({symbol, {rows, {}}});
    }
    return steps;
}

}  // namespace suffice::fm
