// Handlers are called on the caller's thread. Matches come by offset in the QueryText, then by
// position, for any number of threads.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "engine/repeats/match_job.hpp"

namespace suffice::repeats {

using StrandMatchHandler = std::function<void(const StrandMatch& match)>;

/// Reports matches of one offset, and clears them.
void report_by_position(std::vector<StrandMatch>& matches, const StrandMatchHandler& on_match);

/// The matches that cannot be extended on either side.
void find_mems(const MatchJob& job, const StrandMatchHandler& on_match);

/// Gives one match for each span of a strand that occurs, and lies in no longer span of that strand
/// which does. One call for each query that has any. These spans are the matching statistics in
/// short: the longest match at an offset ends where the last span that has started ends.
void find_spans(const MatchJob& job,
                const std::function<void(std::span<const StrandMatch> spans)>& on_query);

}  // namespace suffice::repeats
