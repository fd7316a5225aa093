#include "engine/shards/joint_mems.hpp"

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include "engine/build/letters.hpp"

namespace suffice::shards {
namespace {

using repeats::StrandMatch;

/// One shard's matches, which lie in order in a part of the spool.
class MatchRun {
public:
    MatchRun(const building::Letters& spool, std::uint64_t first, std::uint64_t last)
        : spool_(spool), next_(first), last_(last) {}

    /// Null at the end.
    const StrandMatch* peek() {
        constexpr std::uint64_t buffer_matches = 256;
        if (taken_ == buffer_.size()) {
            buffer_.resize(std::min(buffer_matches, (last_ - next_) / sizeof(StrandMatch)));
            const std::size_t bytes = buffer_.size() * sizeof(StrandMatch);
            if (bytes > 0) spool_.read(next_, {reinterpret_cast<char*>(buffer_.data()), bytes});
            next_ += bytes;
            taken_ = 0;
        }
        return buffer_.empty() ? nullptr : &buffer_[taken_];
    }
    StrandMatch take() { return buffer_[taken_++]; }

private:
    const building::Letters& spool_;
    std::uint64_t next_;
    std::uint64_t last_;
    std::vector<StrandMatch> buffer_;
    std::size_t taken_ = 0;
};

std::filesystem::path system_temp_dir() {
    const char* const named = std::getenv("TMPDIR");
    return named != nullptr && *named != '\0' ? named : "/tmp";
}

}  // namespace

void find_joint_mems(const repeats::JointJob& job, const repeats::StrandMatchHandler& on_match,
                     std::size_t held_matches) {
    if (job.sources.size() == 1) return repeats::find_mems(job.in_shard(0), on_match);
    building::Letters spool;
    std::vector<MatchRun> runs;
    for (std::size_t shard = 0; shard < job.sources.size(); ++shard) {
        const std::uint64_t first = spool.size();
        repeats::find_mems(job.in_shard(shard), [&](const StrandMatch& found) {
            if (spool.size() == held_matches * sizeof found) spool.spill(system_temp_dir());
            const StrandMatch match = job.from_shard(shard, found);
            spool.append({reinterpret_cast<const char*>(&match), sizeof match});
        });
        runs.emplace_back(spool, first, spool.size());
    }
    spool.finish();

    using Head = std::pair<std::uint64_t, std::size_t>;  // the offset, the shard
    std::priority_queue<Head, std::vector<Head>, std::greater<>> heads;
    const auto queue = [&](std::size_t shard) {
        if (const StrandMatch* const next = runs[shard].peek()) heads.emplace(next->start, shard);
    };
    for (std::size_t shard = 0; shard < runs.size(); ++shard) queue(shard);
    while (!heads.empty()) {
        const std::size_t shard = heads.top().second;
        heads.pop();
        on_match(runs[shard].take());
        queue(shard);
    }
}

}  // namespace suffice::shards
