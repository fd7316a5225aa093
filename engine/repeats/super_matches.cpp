#include "engine/repeats/super_matches.hpp"

#include <algorithm>
#include <tuple>

#include "engine/esa/navigation.hpp"

namespace suffice::repeats {
namespace {

/// The rows of a span's letters in its shard.
struct Occurrences {
    Occurrences(const JointJob& job, const StrandMatch& span) : shard(job.shard_at(span.position)) {
        const esa::EnhancedSuffixArray& tables = job.sources[shard].tables;
        const Row row = tables.rank(span.position - job.starts[shard]);
        rows = esa::prefix_locus(tables, row, span.length).rows;
    }

    std::size_t shard;
    Rows rows;
};

template <typename Visit>
void for_each_occurrence(const JointJob& job, StrandMatch span, const Visit& visit) {
    const auto [shard, rows] = Occurrences(job, span);
    for (Row row = rows.first; row < rows.last; ++row) {
        span.position = job.sources[shard].tables.pos(row);
        visit(job.from_shard(shard, span));
    }
}

/// Joins the spans of one more shard, from `added` on, to those before, and drops each that lies in
/// a longer one.
void join_spans(std::vector<StrandMatch>& spans, std::size_t added) {
    std::ranges::inplace_merge(
        spans, spans.begin() + static_cast<std::ptrdiff_t>(added), {},
        [](const StrandMatch& span) { return std::pair(span.start, ~span.length); });
    std::size_t kept = 0;
    for (const StrandMatch& span : spans) {
        const bool is_new = kept == 0 || span.end() > spans[kept - 1].end();
        if (is_new ||
            (span.start == spans[kept - 1].start && span.length == spans[kept - 1].length)) {
            spans[kept++] = span;
        }
    }
    spans.resize(kept);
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

std::size_t JointJob::shard_at(Position position) const {
    return std::ranges::upper_bound(starts, position) - starts.begin() - 1;
}

StrandMatch JointJob::from_shard(std::size_t shard, StrandMatch match) const {
    match.position = starts[shard] + std::min(match.position, sources[shard].text.size() - 1);
    return match;
}

void find_joint_spans(const JointJob& job,
                      const std::function<void(std::span<const StrandMatch>)>& on_query) {
    if (job.sources.size() == 1) return find_spans(job.in_shard(0), on_query);
    std::vector<StrandMatch> all;
    for (std::size_t shard = 0; shard < job.sources.size(); ++shard) {
        const std::size_t added = all.size();
        find_spans(job.in_shard(shard), [&](std::span<const StrandMatch> spans) {
            for (const StrandMatch& span : spans) all.push_back(job.from_shard(shard, span));
        });
        join_spans(all, added);
    }
    const auto query_of = [&](const StrandMatch& span) {
        return job.queries.strands()[span.strand].query;
    };
    for (auto first = all.begin(); first != all.end();) {
        const auto last =
            std::ranges::upper_bound(first, all.end(), query_of(*first), {}, query_of);
        on_query({first, last});
        first = last;
    }
}

StrandMatch first_occurrence(const JointJob& job, StrandMatch span) {
    for_each_occurrence(job, span, [&](const StrandMatch& match) {
        span.position = std::min(span.position, match.position);
    });
    return span;
}

void find_smems(const JointJob& job, const StrandMatchHandler& on_match) {
    std::vector<StrandMatch> matches;
    find_joint_spans(job, [&](std::span<const StrandMatch> spans) {
        const std::size_t strand = spans.front().strand;
        const auto second = std::ranges::upper_bound(spans, strand, {}, &StrandMatch::strand);
        for (const StrandMatch& span : spans) {
            const auto others = span.strand == strand ? std::span(second, spans.end())
                                                      : std::span(spans.begin(), second);
            if (lies_inside(job.queries, span, others)) continue;
            for_each_occurrence(job, span,
                                [&](const StrandMatch& match) { matches.push_back(match); });
            report_by_position(matches, on_match);
        }
    });
}

void find_mums(const JointJob& job, const StrandMatchHandler& on_match) {
    std::vector<StrandMatch> matches;
    find_joint_spans(job, [&](std::span<const StrandMatch> spans) {
        matches.clear();
        for (std::size_t at = 0; at < spans.size(); ++at) {
            const bool in_other_shard =
                (at > 0 && spans[at - 1].start == spans[at].start) ||
                (at + 1 < spans.size() && spans[at + 1].start == spans[at].start);
            if (!in_other_shard && Occurrences(job, spans[at]).rows.size() == 1) {
                matches.push_back(spans[at]);
            }
        }
        keep_unique_in_strand(matches);
        for (const StrandMatch& match : matches) on_match(match);
    });
}

}  // namespace suffice::repeats
