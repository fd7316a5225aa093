#include "engine/search/edit_lanes.hpp"

#include <algorithm>
#include <array>

#include "engine/succinct/cpu.hpp"

namespace suffice::search {
namespace {

using succinct::count_ones;
using succinct::low_bits;

template <typename Lane>
struct Lanes {
    static constexpr unsigned bits = 8 * sizeof(Lane);
    static constexpr std::size_t count = 64 / sizeof(Lane);
    using Vector [[gnu::vector_size(64)]] = Lane;

    /// The text is stored forwards, but the recurrence's carries must run towards its start.
    static void reverse_bits(Vector& vector) {
        Lane mask = ~Lane{0};
#pragma GCC unroll 6
        for (unsigned shift = bits / 2; shift > 0; shift /= 2) {
            mask ^= mask << shift;
            vector = (vector >> shift & mask) | (vector << shift & ~mask);
        }
    }
};

bool may_hold_a_match(const EditLanes::Band& band, std::uint32_t errors) {
    const unsigned drop = std::max(count_ones(band.rises & low_bits(errors)),
                                   count_ones(band.falls >> errors & low_bits(errors)));
    return band.middle <= errors + drop;
}

}  // namespace

std::span<const EditLanes::Band> EditLanes::survivors(std::string_view letters,
                                                      std::uint32_t errors,
                                                      std::span<const Diagonal> candidates) {
    bands_.clear();
    for (const Diagonal diagonal : candidates) bands_.push_back({diagonal});
    succinct::with_wide_vectors([&] {
        errors <= 8 ? run<std::uint32_t>(letters, errors) : run<std::uint64_t>(letters, errors);
    });
    return bands_;
}

// Each pass takes as many letters as one load of text serves, then drops the hopeless candidates.
template <typename Lane>
void EditLanes::run(std::string_view letters, std::uint32_t errors) {
    constexpr std::size_t lanes = Lanes<Lane>::count;
    const std::uint32_t per_pass = Lanes<Lane>::bits - 2 * errors;
    for (auto left = static_cast<std::uint32_t>(letters.size()); left > 0 && !bands_.empty();) {
        const Span rows{left - std::min(left, per_pass), left};
        std::size_t kept = 0;
        for (std::size_t first = 0; first < bands_.size(); first += lanes) {
            const std::size_t last = std::min(first + lanes, bands_.size());
            for (std::size_t next = first + text_lookahead;
                 next < std::min(last + text_lookahead, bands_.size()); ++next) {
                text_.prefetch_bases(bands_[next].diagonal + left + errors - Lanes<Lane>::bits);
            }
            advance<Lane>(letters, rows, errors, std::span(bands_).subspan(first, last - first));
            for (std::size_t at = first; at < last; ++at) {
                bands_[kept] = bands_[at];
                kept += may_hold_a_match(bands_[at], errors) ? 1 : 0;
            }
        }
        bands_.resize(kept);
        left = rows.first;
    }
}

template <typename Lane>
void EditLanes::advance(std::string_view letters, Span rows, std::uint32_t errors,
                        std::span<Band> bands) const {
    using Vector = typename Lanes<Lane>::Vector;
    struct {
        std::array<Lane, Lanes<Lane>::count> low, high, rises, falls;
    } loaded{};
    for (std::size_t lane = 0; lane < bands.size(); ++lane) {
        const text::BaseWord word =
            text_.bases(bands[lane].diagonal + rows.last + errors - Lanes<Lane>::bits);
        loaded.low[lane] = static_cast<Lane>(word.low);
        loaded.high[lane] = static_cast<Lane>(word.high);
        loaded.rises[lane] = static_cast<Lane>(bands[lane].rises);
        loaded.falls[lane] = static_cast<Lane>(bands[lane].falls);
    }
    struct {
        Vector low, high, rises, falls;
    } vectors;
    std::memcpy(&vectors, &loaded, sizeof vectors);
    auto [low, high, rises, falls] = vectors;
    Lanes<Lane>::reverse_bits(low);
    Lanes<Lane>::reverse_bits(high);

    Vector places[16];  // NOLINT(modernize-avoid-c-arrays): std::array drops the vector attribute.
    places[0] = Vector{};
    places[1] = ~(high | low);
    places[2] = ~high & low;
    places[4] = high & ~low;
    places[8] = high & low;
#pragma GCC unroll 16
    for (unsigned set = 3; set < 16; ++set)
        places[set] = places[set & (set - 1)] | places[set & -set];

    Vector free_steps{};  // along the middle diagonal
    for (std::uint32_t row = 0; row < rows.size(); ++row) {
        const Vector equal = places[matching_.bases(letters[rows.last - 1 - row])] >> row;
        const Vector same = (((equal & rises) + rises) ^ rises) | equal | falls;
        const Vector up = falls | ~(same | rises);
        const Vector down = same & rises;
        const Vector same_below = same >> 1;
        falls = same_below & up;
        rises = down | ~(same_below | up);
        free_steps += same >> errors & 1;
    }
    for (std::size_t lane = 0; lane < bands.size(); ++lane) {
        bands[lane].rises = rises[lane];
        bands[lane].falls = falls[lane];
        bands[lane].middle += rows.size() - free_steps[lane];
    }
}

void EditLanes::add_matches(const Band& band, std::uint32_t errors, std::vector<Match>& matches) {
    std::uint64_t distance = band.middle + count_ones(band.rises >> errors & low_bits(errors)) -
                             count_ones(band.falls >> errors & low_bits(errors));
    std::array<Match, 2 * max_errors + 1> found;
    std::size_t count = 0;
    for (std::uint32_t place = 2 * errors;; --place) {
        found[count] = Match(band.diagonal + errors - place, distance);
        count += distance <= errors ? 1 : 0;
        if (place == 0) break;
        distance += (band.falls >> (place - 1) & 1) - (band.rises >> (place - 1) & 1);
    }
    for (std::size_t at = 0; at < count; ++at) matches.push_back(found[at]);
}

}  // namespace suffice::search
