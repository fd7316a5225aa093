#include <algorithm>
#include <map>
#include <utility>

#include <suffice/cursor.hpp>

#include "engine/api/shard_list.hpp"
#include "engine/fm/bidirectional.hpp"
#include "engine/fm/locator.hpp"

namespace suffice {

struct Cursor::State {
    /// The occurrences in one shard. A cursor has none for a shard where its string does not occur.
    struct Part {
        std::size_t shard = 0;
        fm::PairedRows rows;
    };
    using Parts = std::vector<Part>;

    std::shared_ptr<const ShardList> shards;
    Parts parts;
    std::uint64_t length = 0;
    std::vector<text::Symbol> string{};  ///< Kept only where going right means searching again.

    [[nodiscard]] Alphabet alphabet() const { return (*shards)[0].metadata.alphabet; }

    [[nodiscard]] Cursor longer(text::Symbol symbol, fm::Side side, Parts new_parts) const {
        State next{shards, std::move(new_parts), length + 1};
        const auto is_compact = [&](const Part& part) {
            return (*shards)[part.shard].fm.is_compact();
        };
        if (std::ranges::any_of(next.parts, is_compact)) {
            next.string.reserve(string.size() + 1);
            next.string = string;
            next.string.insert(side == fm::Side::left ? next.string.begin() : next.string.end(),
                               symbol);
        }
        return Cursor(std::make_shared<const State>(std::move(next)));
    }

    /// Visits at least the steps by `wanted`, or all if there is none.
    template <typename Visit>
    void for_each_step(fm::Side side, std::optional<text::Symbol> wanted,
                       const Visit& visit) const {
        for (const Part& part : parts) {
            const fm::FmIndex& index = (*shards)[part.shard].fm;
            for (const auto& step : side == fm::Side::right && index.is_compact()
                                        ? fm::right_extensions_anew(index, string, wanted)
                                        : fm::extensions(index, part.rows, side)) {
                if (text::can_match(alphabet(), step.symbol)) {
                    visit(step.symbol, Part{part.shard, step.rows});
                }
            }
        }
    }

    [[nodiscard]] Cursor extend(char letter, fm::Side side) const {
        const text::Symbol wanted = text::symbols_of(alphabet())[letter];
        Parts found;
        for_each_step(side, wanted, [&](text::Symbol symbol, const Part& part) {
            if (symbol == wanted) found.push_back(part);
        });
        return longer(wanted, side, std::move(found));
    }

    [[nodiscard]] std::vector<Extension> extensions(fm::Side side) const {
        std::map<text::Symbol, Parts> by_symbol;
        for_each_step(side, {}, [&](text::Symbol symbol, const Part& part) {
            by_symbol[symbol].push_back(part);
        });
        std::vector<Extension> found;
        found.reserve(by_symbol.size());
        for (auto& [symbol, new_parts] : by_symbol) {
            found.push_back(
                {text::letter_of(alphabet(), symbol), longer(symbol, side, std::move(new_parts))});
        }
        return found;
    }

    void locate(const Part& part, std::vector<Hit>& hits) const {
        const IndexParts& shard = (*shards)[part.shard];
        std::vector<text::Position> positions(part.rows.forward.size());
        fm::Locator(shard.fm).locate({&part.rows.forward, 1}, positions);
        std::ranges::sort(positions);
        for (const text::Position position : positions) {
            const text::Extent extent = shard.text.documents().extent_at(position);
            const std::uint64_t start = position - extent.start;
            hits.push_back({.document = shards->first_document(part.shard) + extent.document,
                            .start = start,
                            .end = start + length});
        }
    }
};

Cursor Index::cursor() const {
    Cursor::State state{.shards = shards_, .parts = {}};
    for (const IndexParts& shard : *shards_) {
        const fm::Rows all{0, shard.fm.rows()};
        state.parts.push_back({state.parts.size(), {all, all}});
    }
    return Cursor(std::make_shared<const Cursor::State>(std::move(state)));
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

std::uint64_t Cursor::count() const {
    std::uint64_t count = 0;
    for (const State::Part& part : state_->parts) count += part.rows.forward.size();
    return count;
}

std::vector<Hit> Cursor::locate() const {
    std::vector<Hit> hits;
    hits.reserve(count());
    for (const State::Part& part : state_->parts) state_->locate(part, hits);
    return hits;
}

}  // namespace suffice
