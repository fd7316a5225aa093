#pragma once

#include <cstddef>

#include "engine/repeats/super_matches.hpp"

namespace suffice::shards {

/// Merges the maximal matches of all shards into the order of one index. Once there are more than
/// `held_matches`, they wait in a file of the system's temporary folder.
void find_joint_mems(const repeats::JointJob& job, const repeats::StrandMatchHandler& on_match,
                     std::size_t held_matches = std::size_t{1} << 19);

}  // namespace suffice::shards
