#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <suffice/team.hpp>

#include "engine/shards/drafter.hpp"

namespace suffice::shards {

/// Cuts files into one run for each member, of about equal bytes. Returns where each run starts,
/// and then the number of files.
std::vector<std::size_t> share_out(std::span<const std::uint64_t> file_sizes, std::size_t members);

/// Drafts the shards of `files` together, and gives every member the result for all. Only the
/// files and drafts of rank 0 count.
///
/// Each member reads its share twice: first to agree on the alphabet and on document numbers.
Drafted draft_as_team(Team& team, std::vector<text::InputFile> files, Drafts drafts,
                      BuildOptions options, const ShardReader& read_shard);

/// Gives every member the summary of rank 0.
BuildSummary share_summary(Team& team, const BuildSummary& summary);

}  // namespace suffice::shards
