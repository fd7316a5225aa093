#include "engine/search/edit_lanes.hpp"

#include <algorithm>
#include <array>

#include "engine/succinct/bursts.hpp"
#include "engine/succinct/cpu.hpp"

namespace suffice::search {
namespace {

using Band = EditLanes::Band;

bool may_hold_a_match(const Band& band, std::uint32_t errors) {
    const std::uint64_t half = succinct::low_bits(errors);
    const unsigned drop = std::max(succinct::count_ones(band.rises & half),
                                   succinct::count_ones(band.falls >> errors & half));
    return band.middle <= errors + drop;
}

/// The bands of as many candidates as fit a vector, and 64 symbols of text for each.
template <typename Lane>
class Lanes {
public:
    static constexpr unsigned bits = 8 * sizeof(Lane);
    static constexpr std::size_t count = 64 / sizeof(Lane);

    void load(std::size_t lane, const Band& band, text::BaseWord word) {
        rises_[lane] = static_cast<Lane>(band.rises);
        falls_[lane] = static_cast<Lane>(band.falls);
        for (unsigned part = 0; part < parts; ++part) {
            low_[part][lane] = static_cast<Lane>(word.low >> (64 - bits * (part + 1)));
            high_[part][lane] = static_cast<Lane>(word.high >> (64 - bits * (part + 1)));
        }
    }

    /// Takes the letters from the last to the first: at most 64 - 2 * errors of them.
    void advance(std::string_view letters, std::uint32_t errors, const Matching& matching) {
        Vector rises, falls, free_steps{};
        std::memcpy(&rises, rises_.data(), sizeof rises);
        std::memcpy(&falls, falls_.data(), sizeof falls);
        const Window low(low_);
        const Window high(high_);
        const auto length = static_cast<unsigned>(letters.size());
        for (unsigned done = 0; done < length;) {
            const Places places(low, high, done);
            const unsigned rows = std::min(length - done, bits - 2 * errors);
            for (unsigned row = 0; row < rows; ++row, ++done) {
                const Vector equal = places.of[matching.bases(letters[length - 1 - done])] >> row;
                const Vector same = (((equal & rises) + rises) ^ rises) | equal | falls;
                const Vector not_up = ~falls & (same | rises);
                const Vector same_below = same >> 1;
                falls = same_below & ~not_up;
                rises = (same & rises) | (not_up & ~same_below);
                free_steps += same & (Lane{1} << errors);
            }
        }
        free_steps >>= errors;
        std::memcpy(rises_.data(), &rises, sizeof rises);
        std::memcpy(falls_.data(), &falls, sizeof falls);
        std::memcpy(free_steps_.data(), &free_steps, sizeof free_steps);
    }

    [[nodiscard]] Band advanced(std::size_t lane, const Band& band, std::size_t letters) const {
        return {band.diagonal, rises_[lane], falls_[lane],
                band.middle + letters - free_steps_[lane]};
    }

private:
    static constexpr unsigned parts = 64 / bits;
    using Vector [[gnu::vector_size(64)]] = Lane;
    using Values = std::array<Lane, count>;

    // NOLINTBEGIN(modernize-avoid-c-arrays): std::array would drop the vector attribute.

    /// One plane of the text, reversed: the recurrence's carries must run towards the text's start.
    struct Window {
        explicit Window(const std::array<Values, parts>& plane) {
            std::memcpy(&part, &plane, sizeof part);
            for (Vector& vector : part) {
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
        Places(const Window& low_plane, const Window& high_plane, unsigned skipped) {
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
    if (bands_.size() < candidates.size()) bands_.resize(candidates.size());
    succinct::with_wide_vectors([&] {
        errors <= 12 ? run<std::uint32_t>(letters, errors, candidates)
                     : run<std::uint64_t>(letters, errors, candidates);
    });
    return std::span(bands_).first(alive_);
}

// Each pass takes as many letters as one load of text serves, then drops the hopeless candidates.
template <typename Lane>
void EditLanes::run(std::string_view letters, std::uint32_t errors,
                    std::span<const Diagonal> candidates) {
    constexpr std::size_t width = Lanes<Lane>::count;
    const text::PackedDna text = text_;
    Band* const bands = bands_.data();
    std::size_t alive = 0;
    for (const Diagonal diagonal : candidates) bands[alive++] = {diagonal};

    Lanes<Lane> lanes;
    while (!letters.empty() && alive > 0) {
        const std::size_t rest =
            letters.size() - std::min<std::size_t>(letters.size(), 64 - 2 * errors);
        const Position window = letters.size() + errors - 64;
        std::size_t kept = 0;
        succinct::in_bursts(
            alive, [&](std::size_t at) { text.prefetch_bases(bands[at].diagonal + window); },
            [&](std::size_t at) {
                lanes.load(at % width, bands[at], text.bases(bands[at].diagonal + window));
                if (at % width != width - 1 && at != alive - 1) return;
                lanes.advance(letters.substr(rest), errors, matching_);
                for (std::size_t lane = 0, first = at - at % width; first + lane <= at; ++lane) {
                    const Band band =
                        lanes.advanced(lane, bands[first + lane], letters.size() - rest);
                    bands[kept] = band;
                    kept += may_hold_a_match(band, errors) ? 1 : 0;
                }
            });
        alive = kept;
        letters = letters.substr(0, rest);
    }
    alive_ = alive;
}

}  // namespace suffice::search
