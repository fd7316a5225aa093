#include "engine/fm/backward_search.hpp"

#include <array>

#include "engine/fm/compressed_steps.hpp"
#include "engine/succinct/bursts.hpp"
#include "engine/succinct/cpu.hpp"

namespace suffice::fm {
namespace {

/// Enough independent cache misses to keep the memory system busy.
constexpr std::size_t lookups_in_flight = 256;
constexpr std::uint64_t no_code = ~std::uint64_t{0};

class BackwardSearch {
public:
    BackwardSearch(const FmIndex& index, const text::SymbolTable& symbols, EarlyStop stop)
        : index_(index), shape_(*index.shape), symbols_(symbols), stop_(stop) {}

    /// Starts each lookup at the rows of its last q letters, or at all rows.
    void skip_qgrams(std::span<Lookup> lookups) const {
        std::array<std::uint64_t, lookups_in_flight> codes;
        while (!lookups.empty()) {
            const std::size_t count = std::min(codes.size(), lookups.size());
            for (std::size_t at = 0; at < count; ++at) codes[at] = last_qgram(lookups[at].letters);
            succinct::in_bursts(
                count, [&](std::size_t at) { index_.qgrams.prefetch(codes[at]); },
                [&](std::size_t at) { start(lookups[at], codes[at]); });
            lookups = lookups.subspan(count);
        }
    }

    /// Takes every lookup in flight down one wavelet level per round.
    template <Storage storage>
    void step_to_the_end(std::span<Lookup> lookups) const {
        std::array<Flight, storage == Storage::octal ? lookups_in_flight : ranges_per_batch>
            flights;
        std::size_t active = 0;
        for (auto waiting = lookups.begin(); active > 0 || waiting != lookups.end();) {
            for (; active < flights.size() && waiting != lookups.end(); ++waiting) {
                if (waiting->skipped == 0) continue;
                flights[active] = take_off(*waiting);
                if (advance(flights[active], true)) ++active;
            }
            const auto round = std::span(flights).first(active);
            active = storage == Storage::octal ? octal_round(round) : compressed_round(round);
        }
    }

private:
    struct Flight {
        Rows range;  ///< Rows between symbols; digits of a wavelet node within one.
        const WaveletShape::Edge* edge;
        const char* letters;
        std::size_t left;        ///< Letters not yet searched.
        std::size_t stop_below;  ///< An early stop needs fewer than this many left.
        Lookup* lookup;
    };

    /// A round returns how many flights go on, which it has moved to the front.
    [[nodiscard]] std::size_t octal_round(std::span<Flight> flights) const {
        const succinct::DigitSequence digits = index_.forward.digits();
        std::size_t kept = 0;
        succinct::in_bursts(
            flights.size(),
            [&](std::size_t at) {
                digits.prefetch(flights[at].range.first, flights[at].range.last);
            },
            [&](std::size_t at) {
                Flight flight = flights[at];
                const unsigned digit = flight.edge->digit;
                const Rows ranks{digits.rank(digit, flight.range.first),
                                 digits.rank(digit, flight.range.last)};
                if (go_down(flight, ranks)) flights[kept++] = flight;
            });
        return kept;
    }

    [[nodiscard]] std::size_t compressed_round(std::span<Flight> flights) const {
        std::array<Rows, ranges_per_batch> ones;
        for (std::size_t at = 0; at < flights.size(); ++at) ones[at] = flights[at].range;
        rank_ones(index_.forward.bits(), std::span(ones).first(flights.size()));
        std::size_t kept = 0;
        for (std::size_t at = 0; at < flights.size(); ++at) {
            Flight flight = flights[at];
            if (go_down(flight, ranks_of_bit(flight.edge->digit, flight.range, ones[at]))) {
                flights[kept++] = flight;
            }
        }
        return kept;
    }

    bool go_down(Flight& flight, Rows ranks) const {
        const WaveletShape::Edge& edge = *flight.edge;
        flight.range = {edge.offset + ranks.first, edge.offset + ranks.last};
        flight.left -= static_cast<std::size_t>(edge.to_leaf);
        return advance(flight, edge.to_leaf);
    }

    [[nodiscard]] std::uint64_t last_qgram(std::string_view letters) const {
        const QgramCoding& coding = index_.qgrams.coding();
        if (letters.size() < coding.length) return no_code;
        std::uint64_t code = 0;
        unsigned all_digits = 0;
        for (const char letter : letters.substr(letters.size() - coding.length)) {
            const std::uint16_t digit = coding.digits[symbols_[letter]];
            code = code * coding.base + digit;
            all_digits |= digit;
        }
        return all_digits == QgramCoding::no_digit ? no_code : code;
    }

    void start(Lookup& lookup, std::uint64_t code) const {
        const auto rows = code == no_code ? std::nullopt : index_.qgrams.rows(code);
        lookup.rows = rows ? index_.forward.bounded(*rows) : Rows{0, shape_.rows()};
        lookup.skipped = lookup.letters.size() - (rows ? index_.qgrams.coding().length : 0);
    }

    [[nodiscard]] Flight take_off(Lookup& lookup) const {
        const std::size_t length = lookup.letters.size();
        // Any edge will do: advance() replaces it.
        return {lookup.rows,
                shape_.edges(0).data(),
                lookup.letters.data(),
                lookup.skipped,
                length < stop_.min_letters ? 0 : length - stop_.min_letters + 1,
                &lookup};
    }

    /// Picks the next edge, or ends the lookup and returns false. Whether a symbol is complete is
    /// too random to branch on, so it only selects values.
    bool advance(Flight& flight, bool between_symbols) const {
        // One row that has come so far will stay to the end, and be checked in any case.
        const bool narrow = (flight.range.size() - 1) * stop_.steps_per_row <= flight.left;
        const bool may_stop = between_symbols & (flight.left < flight.stop_below);
        if (flight.range.empty() | (flight.left == 0) | (narrow & may_stop)) return land(flight);
        const Symbol symbol = symbols_[flight.letters[flight.left - 1]];
        const WaveletShape::Edge* first_edge = shape_.path(symbol);
        if (first_edge == nullptr) {
            if (symbol != several_symbols) flight.range = {};
            return land(flight);
        }
        const std::array choices = {flight.edge + 1, first_edge};
        flight.edge = choices[static_cast<std::size_t>(between_symbols)];
        return true;
    }

    [[nodiscard]] bool land(const Flight& flight) const {
        flight.lookup->rows = index_.forward.bounded(flight.range);
        flight.lookup->skipped = flight.left;
        return false;
    }

    const FmIndex& index_;
    const WaveletShape& shape_;
    const text::SymbolTable& symbols_;
    EarlyStop stop_;
};

}  // namespace

void backward_search(const FmIndex& index, const text::SymbolTable& symbols, EarlyStop stop,
                     std::span<Lookup> lookups) {
    succinct::with_cpu_features([&] {
        const BackwardSearch search(index, symbols, stop);
        search.skip_qgrams(lookups);
        index.is_compact() ? search.step_to_the_end<Storage::compressed>(lookups)
                           : search.step_to_the_end<Storage::octal>(lookups);
    });
}

}  // namespace suffice::fm
