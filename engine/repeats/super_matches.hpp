// Matches that are defined against the whole text, which may lie in several shards. Handlers are
// called as in maximal_matches.hpp.
#pragma once

#include <cstddef>
#include <vector>

#include "engine/repeats/maximal_matches.hpp"

namespace suffice::repeats {

/// A comparison of queries with the texts of all shards, end to end. Positions count through them.
struct JointJob {
    /// Their views, and where their texts start.
    std::vector<Source> sources;
    std::vector<Position> starts;
    const QueryText& queries;
    std::uint64_t min_length;
    unsigned threads;

    [[nodiscard]] MatchJob in_shard(std::size_t shard) const {
        return {sources[shard], queries, min_length, threads};
    }
    [[nodiscard]] std::size_t shard_at(Position position) const;
    /// The same match, at a position of the whole text that lies in that shard even if it is
    /// damaged.
    [[nodiscard]] StrandMatch from_shard(std::size_t shard, StrandMatch match) const;
};

/// As find_spans, but a span comes once for each shard in which it occurs.
void find_joint_spans(const JointJob& job,
                      const std::function<void(std::span<const StrandMatch> spans)>& on_query);

/// The first place in its shard where the letters of a span stand.
StrandMatch first_occurrence(const JointJob& job, StrandMatch span);

/// The maximal matches whose query span lies in that of no longer match, on any strand of the job.
void find_smems(const JointJob& job, const StrandMatchHandler& on_match);

/// The maximal matches whose letters occur once in the text and once in their strand.
void find_mums(const JointJob& job, const StrandMatchHandler& on_match);

}  // namespace suffice::repeats
