#pragma once

#include <span>

#include "engine/search/searcher.hpp"

namespace suffice::search {

/// As Searcher::search, but gives only each task's hits of least distance.
///
/// Raising the errors only adds hits, so it tries 0, 1, 2, 4... errors, and a task drops out at the
/// first of these that gives any: most never pay for the full search.
void search_best(Searcher& searcher, std::span<const Task> tasks, const Searcher::Sink& sink);

}  // namespace suffice::search
