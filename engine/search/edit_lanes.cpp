#include "engine/search/edit_lanes.hpp"

#include <algorithm>
#include <array>

#include "engine/succinct/bursts.hpp"
#include "engine/succinct/cpu.hpp"

namespace suffice::search {
namespace {

using Band = EditLanes::Band;

bool may_hold_a_match(std::uint64_t rises, std::uint64_t falls, std::uint64_t middle,
                      std::uint32_t errors) {
    const std::uint64_t half = succinct::low_bits(errors);
    return middle <= errors + std::max(succinct::count_ones(rises & half),
                                       succinct::count_ones(falls >> errors & half));
}

/// The bands of as many candidates as fit two vectors, and 64 symbols of text for each. Each step
/// of the recurrence waits for the last, so a second vector comes nearly free.
template <typename Lane, std::size_t vector_bytes>
class Lanes {
public:
    static constexpr unsigned bits = 8 * sizeof(Lane);
    static constexpr std::size_t per_vector = vector_bytes / sizeof(Lane);
    static constexpr std::size_t count = 2 * per_vector;

    void load(std::size_t lane, const Band& band, text::BaseWord word) {
        rises_[lane] = static_cast<Lane>(band.rises);
        falls_[lane] = static_cast<Lane>(band.falls);
        for (unsigned part = 0; part < parts; ++part) {
            low_[part][lane] = static_cast<Lane>(word.low >> (64 - bits * (part + 1)));
            high_[part][lane] = static_cast<Lane>(word.high >> (64 - bits * (part + 1)));
        }
    }

    /// Takes the letters from the last to the first: at most 64 - 2 * errors of them.
    template <std::size_t vectors>
    void advance(std::string_view letters, std::uint32_t errors, const Matching& matching) {
        std::array<Front, vectors> fronts;
        std::array<Window, vectors> lows, highs;
        std::array<Places, vectors> places;
#pragma GCC unroll 2
        for (std::size_t at = 0; at < vectors; ++at) {
            read(rises_, at, fronts[at].rises);
            read(falls_, at, fronts[at].falls);
            lows[at].show(low_, at);
            highs[at].show(high_, at);
        }
        const auto length = static_cast<unsigned>(letters.size());
        for (unsigned done = 0; done < length;) {
#pragma GCC unroll 2
            for (std::size_t at = 0; at < vectors; ++at) places[at].find(lows[at], highs[at], done);
            const unsigned rows = std::min(length - done, bits - 2 * errors);
            for (unsigned row = 0; row < rows; ++row, ++done) {
                const unsigned bases = matching.bases(letters[length - 1 - done]);
#pragma GCC unroll 2
                for (std::size_t at = 0; at < vectors; ++at) {
                    fronts[at].step(places[at].of[bases], row, errors);
                }
            }
        }
#pragma GCC unroll 2
        for (std::size_t at = 0; at < vectors; ++at) {
            write(fronts[at].rises, at, rises_);
            write(fronts[at].falls, at, falls_);
            write(fronts[at].free_steps >> errors, at, free_steps_);
        }
    }

    /// Writes the band that `before` has become, and returns whether it may hold a match.
    bool unload(std::size_t lane, const Band& before, std::size_t letters, std::uint32_t errors,
                Band& after) const {
        const std::uint64_t middle = before.middle + letters - free_steps_[lane];
        after.diagonal = before.diagonal;
        after.rises = rises_[lane];
        after.falls = falls_[lane];
        after.middle = middle;
        return may_hold_a_match(rises_[lane], falls_[lane], middle, errors);
    }

private:
    static constexpr unsigned parts = 64 / bits;
    using Vector [[gnu::vector_size(vector_bytes)]] = Lane;
    using Values = std::array<Lane, count>;

    static void read(const Values& values, std::size_t number, Vector& vector) {
        std::memcpy(&vector, &values[number * per_vector], vector_bytes);
    }
    static void write(const Vector& vector, std::size_t number, Values& values) {
        std::memcpy(&values[number * per_vector], &vector, vector_bytes);
    }

    struct Front {
        void step(const Vector& places, unsigned row, std::uint32_t errors) {
            const Vector equal = places >> row;
            const Vector same = (((equal & rises) + rises) ^ rises) | equal | falls;
            const Vector not_up = ~falls & (same | rises);
            const Vector same_below = same >> 1;
            falls = same_below & ~not_up;
            rises = (same & rises) | (not_up & ~same_below);
            free_steps += same & (Lane{1} << errors);
        }
        Vector rises;
        Vector falls;
        Vector free_steps{};
    };

    // NOLINTBEGIN(modernize-avoid-c-arrays): std::array would drop the vector attribute.

    /// One plane of the text, reversed: the recurrence's carries must run towards the text's start.
    struct Window {
        void show(const std::array<Values, parts>& plane, std::size_t number) {
#pragma GCC unroll 2
            for (unsigned at = 0; at < parts; ++at) {
                Vector& vector = part[at];
                read(plane[at], number, vector);
                Lane mask = ~Lane{0};
#pragma GCC unroll 6
                for (unsigned shift = bits / 2; shift > 0; shift /= 2) {
                    mask ^= mask << shift;
                    vector = (vector >> shift & mask) | (vector << shift & ~mask);
                }
            }
        }
        void skip(unsigned symbols, Vector& rest) const {
            rest = part[symbols / bits] >> symbols % bits;
            if constexpr (parts == 2) {
                if (symbols > 0 && symbols < bits) rest |= part[1] << (bits - symbols);
            }
        }
        Vector part[parts];
    };

    /// For each set of bases, where the text has one of them.
    struct Places {
        void find(const Window& low_plane, const Window& high_plane, unsigned skipped) {
            Vector low, high;
            low_plane.skip(skipped, low);
            high_plane.skip(skipped, high);
            of[0] = Vector{};
            of[1] = ~(high | low);
            of[2] = ~high & low;
            of[4] = high & ~low;
            of[8] = high & low;
#pragma GCC unroll 16
            for (unsigned set = 3; set < 16; ++set) of[set] = of[set & (set - 1)] | of[set & -set];
        }
        Vector of[16];
    };

    // NOLINTEND(modernize-avoid-c-arrays)

    std::array<Values, parts> low_{};
    std::array<Values, parts> high_{};
    Values rises_{};
    Values falls_{};
    Values free_steps_{};  ///< Along the middle diagonal.
};

}  // namespace

std::span<const Band> EditLanes::survivors(std::string_view letters, std::uint32_t errors,
                                           std::span<const Diagonal> candidates) {
    if (bands_.size() < candidates.size()) {
        bands_.resize(candidates.size());
        earlier_bands_.resize(candidates.size());
    }
    alive_ = 0;
    for (const Diagonal diagonal : candidates) bands_[alive_++] = {diagonal};
    succinct::with_vectors([&](auto bytes) {
        errors <= 12 ? run<Lanes<std::uint32_t, bytes>>(letters, errors)
                     : run<Lanes<std::uint64_t, bytes>>(letters, errors);
    });
    return std::span(bands_).first(alive_);
}

// Each pass takes as many letters as one load of text serves, then drops the hopeless candidates.
template <typename LaneGroup>
void EditLanes::run(std::string_view letters, std::uint32_t errors) {
    constexpr std::size_t width = LaneGroup::count;
    const text::Letters text = text_;
    const bool is_dna = text.alphabet() == Alphabet::dna;
    LaneGroup lanes;
    while (!letters.empty() && alive_ > 0) {
        const std::size_t taken = std::min<std::size_t>(letters.size(), 64 - 2 * errors);
        const std::string_view last_letters = letters.substr(letters.size() - taken);
        const Position window = letters.size() + errors - 64;
        bands_.swap(earlier_bands_);
        const std::span<const Band> before(earlier_bands_.data(), alive_);
        Band* const after = bands_.data();
        std::size_t kept = 0;
        succinct::in_bursts(
            before.size(), [&](std::size_t at) { text.prefetch(before[at].diagonal + window); },
            [&](std::size_t at) {
                const std::size_t used = at % width + 1;
                const Position start = before[at].diagonal + window;
                lanes.load(used - 1, before[at],
                           is_dna ? text.dna().bases(start) : text.low_bits(start));
                if (used < width && at + 1 < before.size()) return;
                used > width / 2 ? lanes.template advance<2>(last_letters, errors, matching_)
                                 : lanes.template advance<1>(last_letters, errors, matching_);
                for (std::size_t lane = 0; lane < used; ++lane) {
                    const Band& band = before[at + 1 - used + lane];
                    kept += lanes.unload(lane, band, taken, errors, after[kept]) ? 1 : 0;
                }
            });
        alive_ = kept;
        letters.remove_suffix(taken);
    }
}

}  // namespace suffice::search
