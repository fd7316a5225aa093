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

void report_by_position(std::vector<StrandMatch>& matches, const StrandMatchHandler& on_match) {
    std::ranges::sort(matches, {}, &StrandMatch::position);
    for (const StrandMatch& match : matches) on_match(match);
    matches.clear();
}

Rows rows_of(const Source& source, const StrandMatch& match) {
    const Row row = source.tables.rank(match.position);
    return esa::prefix_locus(source.tables, row, match.length).rows;
}

/// Whether one of `others`, the spans of the opposite strand, covers the letters of `span` and
/// more.
bool lies_inside(const QueryText& queries, const StrandMatch& span,
                 std::span<const StrandMatch> others) {
    if (others.empty()) return false;
    const QueryStrand& ours = queries.strands()[span.strand];
    const std::uint64_t start =
        queries.strands()[others.front().strand].start + (ours.end - span.end());
    const auto after = std::ranges::upper_bound(others, start, {}, &StrandMatch::start);
    if (after == others.begin()) return false;
    const StrandMatch& other = *(after - 1);
    return other.end() >= start + span.length && other.length > span.length;
}

/// Drops each match whose text lies inside another's on its strand: its letters stand there too.
void keep_unique_in_strand(std::vector<StrandMatch>& matches) {
    std::ranges::sort(matches, {}, [](const StrandMatch& match) {
        return std::tuple(match.strand, match.position, ~match.length);
    });
    std::vector<StrandMatch> unique;
    Position reached = 0;
    for (std::size_t at = 0; at < matches.size(); ++at) {
        const StrandMatch& match = matches[at];
        if (at > 0 && matches[at - 1].strand != match.strand) reached = 0;
        const bool has_twin = at + 1 < matches.size() && matches[at + 1].strand == match.strand &&
                              matches[at + 1].position == match.position &&
                              matches[at + 1].length == match.length;
        if (match.position + match.length > reached && !has_twin) unique.push_back(match);
        reached = std::max(reached, match.position + match.length);
    }
    std::ranges::sort(unique, {}, &StrandMatch::start);
    matches = std::move(unique);
}

}  // namespace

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

void find_smems(const MatchJob& job, const StrandMatchHandler& on_match) {
    std::vector<StrandMatch> matches;
    find_spans(job, [&](std::span<const StrandMatch> spans) {
        const std::size_t strand = spans.front().strand;
        const auto second = std::ranges::upper_bound(spans, strand, {}, &StrandMatch::strand);
        for (const StrandMatch& span : spans) {
            const auto others = span.strand == strand ? std::span(second, spans.end())
                                                      : std::span(spans.begin(), second);
            if (lies_inside(job.queries, span, others)) continue;
            const Rows rows = rows_of(job.source, span);
            for (Row row = rows.first; row < rows.last; ++row) {
                matches.push_back(
                    {span.strand, span.start, span.length, job.source.tables.pos(row)});
            }
            report_by_position(matches, on_match);
        }
    });
}

void find_mums(const MatchJob& job, const StrandMatchHandler& on_match) {
    std::vector<StrandMatch> matches;
    find_spans(job, [&](std::span<const StrandMatch> spans) {
        matches.clear();
        for (const StrandMatch& span : spans) {
            if (rows_of(job.source, span).size() == 1) matches.push_back(span);
        }
        keep_unique_in_strand(matches);
        for (const StrandMatch& match : matches) on_match(match);
    });
}

}  // namespace suffice::repeats
