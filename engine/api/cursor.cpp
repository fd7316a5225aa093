#include <algorithm>
#include <utility>

#include <suffice/cursor.hpp>

#include "engine/api/index_parts.hpp"
#include "engine/fm/bidirectional.hpp"
#include "engine/fm/locator.hpp"

namespace suffice {

struct Cursor::State {
    std::shared_ptr<const IndexParts> index;
    fm::PairedRows rows;
    std::uint64_t length = 0;

    [[nodiscard]] Cursor longer(const fm::PairedRows& new_rows) const {
        return Cursor(std::make_shared<const State>(State{index, new_rows, length + 1}));
    }

    [[nodiscard]] std::vector<fm::PairedStep> steps(fm::Side side) const {
        auto all = fm::extensions(index->fm, rows, side);
        std::erase_if(all, [&](const fm::PairedStep& step) {
            return !text::can_match(index->metadata.alphabet, step.symbol);
        });
        return all;
    }

    [[nodiscard]] Cursor extend(char letter, fm::Side side) const {
        const auto all = steps(side);
        const text::Symbol symbol = text::symbols_of(index->metadata.alphabet)[letter];
        const auto step = std::ranges::find(all, symbol, &fm::PairedStep::symbol);
        return longer(step == all.end() ? fm::PairedRows{} : step->rows);
    }

    [[nodiscard]] std::vector<Extension> extensions(fm::Side side) const {
        std::vector<Extension> found;
        for (const fm::PairedStep& step : steps(side)) {
            found.push_back(
                {text::letter_of(index->metadata.alphabet, step.symbol), longer(step.rows)});
        }
        return found;
    }
};

Cursor Index::cursor() const {
    const fm::Rows all{0, parts_->fm.rows()};
    return Cursor(std::make_shared<const Cursor::State>(Cursor::State{parts_, {all, all}}));
}

Cursor::Cursor(std::shared_ptr<const State> state) : state_(std::move(state)) {}

Cursor Cursor::extend_left(char letter) const { return state_->extend(letter, fm::Side::left); }

Cursor Cursor::extend_right(char letter) const { return state_->extend(letter, fm::Side::right); }

std::vector<Extension> Cursor::left_extensions() const {
    return state_->extensions(fm::Side::left);
}

std::vector<Extension> Cursor::right_extensions() const {
    return state_->extensions(fm::Side::right);
}

std::uint64_t Cursor::length() const { return state_->length; }

std::uint64_t Cursor::count() const { return state_->rows.forward.size(); }

std::vector<Hit> Cursor::locate() const {
    std::vector<text::Position> positions(count());
    fm::Locator(state_->index->fm).locate({&state_->rows.forward, 1}, positions);
    std::ranges::sort(positions);
    std::vector<Hit> hits;
    hits.reserve(positions.size());
    for (const text::Position position : positions) {
        const text::Extent extent = state_->index->text.documents().extent_at(position);
        const std::uint64_t start = position - extent.start;
        hits.push_back({.document = extent.document, .start = start, .end = start + length()});
    }
    return hits;
}

}  // namespace suffice
