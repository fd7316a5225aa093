#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/search/matching.hpp"
#include "engine/search/scheme.hpp"
#include "engine/search/target.hpp"

namespace suffice::search {

/// What a search does about one letter. A route is the steps of a search, and one more that only
/// marks its end.
struct Step {
    std::uint32_t leftmost = 0;    ///< The first pattern letter taken in before this step.
    std::uint32_t min_errors = 0;  ///< Before this step.
    std::uint32_t max_errors = 0;  ///< After it.
    char letter = 0;
    bool rightwards : 1 = false;
    bool turns : 1 = false;  ///< The previous step went the other way.
    bool is_end : 1 = false;
    bool may_err : 1 = false;    ///< The letter may be substituted or, with indels, left out.
    bool may_gap : 1 = false;    ///< With indels, text symbols may be passed over before it.
    bool like_last : 1 = false;  ///< An indel here could as well be made one step earlier.
    bool in_repeat : 1 = false;  ///< Enough letters were taken in to rule out chance.
};

/// Rows that are still together after so many letters are copies that verification must tell apart.
inline constexpr std::uint32_t longest_scheme_route = 256;

/// Appends the route of one search of a scheme, cut short where going on would gain nothing.
void add_scheme_route(const Pattern& pattern, Span seed, std::span<const Leg> legs,
                      std::uint32_t chance_length, std::vector<Step>& steps);

/// Appends the route of plain backtracking: from the last letter to the first, keeping back the
/// errors that the letters still ahead are sure to cost. Returns false if no hit is possible.
bool add_backtracking_route(const Pattern& pattern, const Target& target, const Matching& matching,
                            std::vector<Step>& steps);

}  // namespace suffice::search
