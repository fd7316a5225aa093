#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "engine/search/matching.hpp"
#include "engine/search/pattern.hpp"
#include "engine/text/letters.hpp"

namespace suffice::search {

/// Banded edit distance, one candidate per SIMD lane: Myers' bit-parallel recurrence in
/// Hyyrö's diagonal form, from the last letter to the first, so that it ends with a distance for
/// each start. It reads two bits a symbol, so it is only a filter near an N or a terminator, and in
/// other alphabets than dna.
class EditLanes {
public:
    /// Beyond this a band leaves too little of a 64-bit lane to slide in.
    static constexpr std::uint32_t max_errors = 24;
    /// Candidates must lie at least this far from the text's start, and their bands inside the
    /// text.
    static constexpr Diagonal margin = 64 + max_errors;

    /// The distances at the starts diagonal + errors - b, for b from 0 to 2 * errors.
    struct Band {
        Diagonal diagonal = 0;
        std::uint64_t rises = 0;  ///< Bit b: the distance grows from b to b + 1.
        std::uint64_t falls = 0;
        std::uint64_t middle = 0;  ///< The distance at the diagonal.

        /// Appends the starts that are within `errors`, in order.
        void add_matches(std::uint32_t errors, std::vector<Match>& matches) const {
            const std::uint64_t half = succinct::low_bits(errors);
            std::uint64_t distance = middle + succinct::count_ones(rises >> errors & half) -
                                     succinct::count_ones(falls >> errors & half);
            std::array<std::uint32_t, 2 * max_errors + 1> distances;
            std::uint64_t within = 0;
            for (std::uint32_t step = 0; step <= 2 * errors; ++step) {
                distances[step] = static_cast<std::uint32_t>(distance);
                within |= std::uint64_t{distance <= errors} << step;
                const std::uint32_t place = 2 * errors - step;
                distance += (falls << 1 >> place & 1) - (rises << 1 >> place & 1);
            }
            for (; within != 0; within &= within - 1) {
                const int step = std::countr_zero(within);
                matches.emplace_back(diagonal - errors + step, distances[step]);
            }
        }
    };

    EditLanes(const text::Letters& text, const Matching& matching)
        : text_(text), matching_(matching) {}

    /// The bands that may hold a distance of at most `errors`. Among dna's bases a distance is
    /// never too small, and is right if a best alignment from that start stays inside the band.
    std::span<const Band> survivors(std::string_view letters, std::uint32_t errors,
                                    std::span<const Diagonal> candidates);

private:
    template <typename LaneGroup>
    void run(std::string_view letters, std::uint32_t errors);

    const text::Letters& text_;
    const Matching& matching_;
    std::vector<Band> bands_;  ///< The first `alive_` are in use.
    std::vector<Band> earlier_bands_;
    std::size_t alive_ = 0;
};

}  // namespace suffice::search
