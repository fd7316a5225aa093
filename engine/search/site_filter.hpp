#pragma once

#include <cstddef>
#include <vector>

#include "engine/search/pattern.hpp"

namespace suffice::search {

/// Keeps one start per place: every exact one, and the first of each run of equal distance whose
/// neighbours are both further. A start that it never sees is further than any that it does.
class SiteFilter {
public:
    /// Replaces matches, which go on in order from the last call's, by the sites known so far.
    void filter(std::vector<Match>& matches, bool is_last) {
        sites_.clear();
        for (const Match match : matches) {
            const bool adjacent = match.start() == next_start_;
            next_start_ = match.start() + 1;
            if (adjacent && match.distance() == run_.distance() && match.distance() > 0) continue;
            const bool descends = adjacent && match.distance() < run_.distance();
            if (run_is_low_ && !descends) sites_.push_back(run_);
            run_is_low_ = !adjacent || descends || match.distance() == 0;
            run_ = match;
        }
        if (is_last && run_is_low_) sites_.push_back(run_);
        matches.swap(sites_);
    }

    void reset() {
        next_start_ = no_start;
        run_is_low_ = false;
    }

private:
    static constexpr text::Position no_start = ~text::Position{0};

    text::Position next_start_ = no_start;
    Match run_;                ///< The first match of the current run.
    bool run_is_low_ = false;  ///< Its left neighbour is further.
    std::vector<Match> sites_;
};

}  // namespace suffice::search
