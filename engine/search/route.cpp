#include "engine/search/route.hpp"

#include <numeric>
#include <utility>

#include "engine/fm/backward_search.hpp"

namespace suffice::search {
namespace {

class RouteWriter {
public:
    RouteWriter(const Pattern& pattern, std::uint32_t start, std::vector<Step>& steps)
        : pattern_(pattern), taken_{start, start}, steps_(steps) {}

    [[nodiscard]] Span taken() const { return taken_; }
    void require_errors(std::uint32_t errors) { min_errors_ = pattern_.indels ? 0 : errors; }

    /// `same_leg`: the previous step went the same way, and errors may move between the two.
    Step& take(bool rightwards, std::uint32_t max_errors, bool same_leg) {
        const std::uint32_t gap = rightwards ? taken_.last : taken_.first;
        const std::uint32_t at = rightwards ? gap : gap - 1;
        Step step = next_step(rightwards);
        step.max_errors = max_errors;
        step.letter = pattern_.letters[at];
        step.may_err = at >= pattern_.unpinned.first && at < pattern_.unpinned.last;
        step.may_gap = pattern_.indels && taken_.size() > 0 && gap >= pattern_.unpinned.first &&
                       gap <= pattern_.unpinned.last;
        step.like_last = same_leg && steps_.back().may_err && steps_.back().may_gap;
        taken_ = rightwards ? Span{taken_.first, at + 1} : Span{at, taken_.last};
        return steps_.emplace_back(step);
    }

    void end() {
        Step step = next_step(false);
        step.is_end = true;
        steps_.push_back(step);
    }

private:
    Step next_step(bool rightwards) {
        return {.leftmost = taken_.first,
                .min_errors = min_errors_,
                .rightwards = rightwards,
                .turns = std::exchange(went_rightwards_, rightwards) != rightwards};
    }

    const Pattern& pattern_;
    Span taken_;
    std::vector<Step>& steps_;
    std::uint32_t min_errors_ = 0;
    bool went_rightwards_ = false;
};

/// For each prefix, a lower bound on its errors: cut greedily into pieces that do not occur in the
/// text, it has one in each piece. A compact index must cut from the right, which bounds less well.
std::vector<std::uint32_t> least_errors_of_prefixes(const Pattern& pattern, const Target& target,
                                                    const Matching& matching) {
    const bool leftwards = target.fm.is_compact();
    const fm::WaveletTree& tree = leftwards ? target.fm.forward : target.fm.reverse;
    const fm::Rows all{0, target.fm.rows()};
    std::vector<std::uint32_t> least(pattern.length() + 1);
    fm::Rows rows = all;
    std::uint32_t piece_end = pattern.length();
    for (std::uint32_t count = 0; count < pattern.length(); ++count) {
        const std::uint32_t at = leftwards ? pattern.length() - 1 - count : count;
        const Symbol symbol = matching.single_symbols()[pattern.letters[at]];
        rows = symbol == fm::several_symbols ? all : tree.backward_step(symbol, rows);
        if (!rows.empty()) continue;
        least[leftwards ? std::exchange(piece_end, at) : at + 1] = 1;
        rows = all;
    }
    std::partial_sum(least.begin(), least.end(), least.begin());
    return least;
}

}  // namespace

void add_scheme_route(const Pattern& pattern, Span seed, std::span<const Leg> legs,
                      std::uint32_t chance_length, std::vector<Step>& steps) {
    RouteWriter route(pattern, seed.last, steps);
    const auto take_leg = [&](const Leg& leg) {
        const bool rightwards = leg.letters.first >= route.taken().last;
        for (std::uint32_t count = 0; count < leg.letters.size(); ++count) {
            const std::uint32_t depth = route.taken().size();
            if (depth == longest_scheme_route) return;
            route.take(rightwards, leg.max_errors, count > 0).in_repeat = depth > chance_length;
        }
        route.require_errors(leg.min_errors);
    };
    take_leg({seed});
    for (const Leg& leg : legs) take_leg(leg);
    route.end();
}

bool add_backtracking_route(const Pattern& pattern, const Target& target, const Matching& matching,
                            std::vector<Step>& steps) {
    const std::vector<std::uint32_t> least = least_errors_of_prefixes(pattern, target, matching);
    if (least.back() > pattern.errors) return false;
    RouteWriter route(pattern, pattern.length(), steps);
    for (std::uint32_t left = pattern.length(); left > 0; --left) {
        route.take(false, pattern.errors - least[left - 1], left < pattern.length());
    }
    route.end();
    return true;
}

}  // namespace suffice::search
