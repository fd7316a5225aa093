#pragma once

#include <span>

#include "engine/fm/backward_search.hpp"
#include "engine/search/matching.hpp"
#include "engine/search/target.hpp"

namespace suffice::search {

/// Whether a method searches the enhanced suffix array rather than the FM-index.
bool uses_suffix_array(Method method);

/// Finds the rows of each lookup's letters, or of as many of its last letters as `method` can take:
/// none goes past a letter that matches several symbols. `stop` binds only the automatic ones.
void look_up(const Target& target, const Matching& matching, Method method, fm::EarlyStop stop,
             std::span<fm::Lookup> lookups);

}  // namespace suffice::search
