#include "engine/repeats/maximal_matches.hpp"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <deque>
#include <vector>

#include "engine/repeats/seed_scanner.hpp"

namespace suffice::repeats {
namespace {

/// Scans chunks side by side, a wave at a time, and visits their leads in order between waves.
template <typename Visit>
void for_each_lead(const MatchJob& job, Wanted wanted, const Visit& visit) {
    constexpr std::size_t chunks_per_thread = 8;
    std::deque<SeedScanner> scanners;
    const std::uint64_t chunks = scanners.emplace_back(job, wanted).chunk_count();
    std::size_t threads = 1;
    if (job.threads != 1 && chunks > 1) {
        const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
        threads = job.threads == 0 ? cores : std::min(job.threads, cores);
    }
    const std::size_t wave = threads == 1 ? 1 : std::min(chunks, threads * chunks_per_thread);
    while (scanners.size() < wave) scanners.emplace_back(job, wanted);

    tbb::task_arena arena(static_cast<int>(threads));
    for (std::uint64_t first = 0; first < chunks; first += wave) {
        const std::size_t count = std::min(wave, chunks - first);
        const auto scan = [&](std::size_t at) { scanners[at].scan(first + at); };
        if (count == 1) {
            scan(0);
        } else {
            arena.execute([&] { tbb::parallel_for(std::size_t{0}, count, scan); });
        }
        for (std::size_t at = 0; at < count; ++at) {
            for (const Lead& lead : scanners[at].leads()) visit(lead);
        }
    }
}

/// Visits the rows that `left` does not precede. Counting in the BWT skips the others, so that each
/// row visited costs O(log n) at most. `ranks` are those of `left` at both ends of `rows`.
template <typename Visit>
void for_each_left_maximal(const Source& source, Symbol left, Rows rows, Rows ranks,
                           const Visit& visit) {
    constexpr std::uint64_t few_rows = 32;
    if (ranks.size() >= rows.size()) return;
    if (ranks.empty() || rows.size() <= few_rows) {
        for (Row row = rows.first; row < rows.last; ++row) {
            if (ranks.empty() || source.left_of(row) != left) visit(row);
        }
        return;
    }
    const Row middle = rows.first + rows.size() / 2;
    const std::uint64_t rank = source.fm.forward.rank(left, middle);
    for_each_left_maximal(source, left, {rows.first, middle}, {ranks.first, rank}, visit);
    for_each_left_maximal(source, left, {middle, rows.last}, {rank, ranks.last}, visit);
}

/// Appends the maximal matches that a lead with rows stands for.
void expand(const MatchJob& job, const Lead& lead, std::vector<StrandMatch>& matches) {
    const Source& source = job.source;
    const StrandMatch& longest = lead.match;
    const bool at_start = longest.start == job.queries.strands()[longest.strand].start;
    const Symbol left = at_start ? unmatchable : job.queries[longest.start - 1];
    Rows ranks;
    if (left != unmatchable) {
        ranks = {source.fm.forward.rank(left, lead.rows.first),
                 source.fm.forward.rank(left, lead.rows.last)};
    }
    const Row longest_row = source.tables.rank(longest.position);
    for_each_left_maximal(source, left, lead.rows, ranks, [&](Row row) {
        const std::uint64_t shared = esa::shared_by_rows(source.tables, row, longest_row);
        matches.push_back({longest.strand, longest.start, std::min(shared, longest.length),
                           source.tables.pos(row)});
    });
}

}  // namespace

void report_by_position(std::vector<StrandMatch>& matches, const StrandMatchHandler& on_match) {
    std::ranges::sort(matches, {}, &StrandMatch::position);
    for (const StrandMatch& match : matches) on_match(match);
    matches.clear();
}

void find_mems(const MatchJob& job, const StrandMatchHandler& on_match) {
    std::vector<StrandMatch> matches;
    for_each_lead(job, Wanted::all, [&](const Lead& lead) {
        if (lead.rows.empty()) return on_match(lead.match);
        expand(job, lead, matches);
        report_by_position(matches, on_match);
    });
}

void find_spans(const MatchJob& job,
                const std::function<void(std::span<const StrandMatch>)>& on_query) {
    const auto strands = job.queries.strands();
    std::vector<StrandMatch> spans;
    for_each_lead(job, Wanted::longest, [&](const Lead& lead) {
        const StrandMatch& match = lead.match;
        if (!spans.empty() && strands[spans.back().strand].query != strands[match.strand].query) {
            on_query(spans);
            spans.clear();
        }
        if (!spans.empty() && match.end() <= spans.back().end()) return;
        if (!spans.empty() && match.start == spans.back().start) spans.pop_back();
        spans.push_back(match);
    });
    if (!spans.empty()) on_query(spans);
}

}  // namespace suffice::repeats
