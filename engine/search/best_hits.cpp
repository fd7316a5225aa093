#include "engine/search/best_hits.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace suffice::search {
namespace {

constexpr std::size_t tasks_per_block = 2048;
constexpr std::size_t max_kept_hits = 256;
constexpr std::uint32_t no_hit = ~0U;

/// A task's best hits so far. If they are too many to keep, it is searched again in its turn.
struct Best {
    std::uint32_t distance = no_hit;
    bool overflowed = false;
    std::vector<Hit> hits;

    void add(const Hit& hit) {
        if (hit.distance < distance) {
            distance = hit.distance;
            overflowed = false;
            hits.clear();
        }
        if (hit.distance > distance) return;
        overflowed = hits.size() == max_kept_hits;
        if (!overflowed) hits.push_back(hit);
    }
};

std::vector<Best> find_best(Searcher& searcher, std::span<const Task> tasks) {
    std::vector<Best> best(tasks.size());
    std::vector<std::size_t> open(tasks.size());
    std::iota(open.begin(), open.end(), 0);
    std::vector<Task> attempts;
    for (std::uint32_t errors = 0, ruled_out = 0; !open.empty();) {
        attempts.clear();
        for (const std::size_t task : open) {
            attempts.push_back({tasks[task].letters, std::min(errors, tasks[task].errors)});
        }
        searcher.search(attempts, [&](std::size_t attempt, std::span<const Hit> hits) {
            Best& found = best[open[attempt]];
            for (const Hit& hit : hits) found.add(hit);
            return !found.overflowed || found.distance > ruled_out;
        });
        std::erase_if(open, [&](std::size_t task) {
            return best[task].distance != no_hit || tasks[task].errors <= errors;
        });
        ruled_out = errors + 1;
        errors = std::max(1U, 2 * errors);
    }
    return best;
}

}  // namespace

void search_best(Searcher& searcher, std::span<const Task> tasks, const Searcher::Sink& sink) {
    for (std::size_t first = 0; first < tasks.size(); first += tasks_per_block) {
        const auto block = tasks.subspan(first, std::min(tasks_per_block, tasks.size() - first));
        const std::vector<Best> best = find_best(searcher, block);
        for (std::size_t at = 0; at < block.size(); ++at) {
            if (best[at].overflowed) {
                const Task again{block[at].letters, best[at].distance};
                searcher.search({&again, 1}, [&](std::size_t, std::span<const Hit> hits) {
                    return sink(first + at, hits);
                });
            } else if (!best[at].hits.empty()) {
                sink(first + at, best[at].hits);
            }
        }
    }
}

}  // namespace suffice::search
