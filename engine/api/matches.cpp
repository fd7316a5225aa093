#include <algorithm>
#include <utility>

#include <suffice/matches.hpp>

#include "engine/api/repeat_source.hpp"
#include "engine/repeats/super_matches.hpp"
#include "engine/shards/joint_mems.hpp"

namespace suffice {
namespace {

using repeats::StrandMatch;

/// A checked job, with what it refers to.
struct Comparison {
    Comparison(const Index& index, std::span<const std::string_view> letters,
               const MatchOptions& options)
        : shards(IndexAccess::shards(index)),
          queries(index.alphabet(), letters, checked_strands(index, options.strands)),
          job{{}, {}, queries, checked_min_length(options.min_length), options.threads} {
        text::Position start = 0;
        for (const IndexParts& shard : shards) {
            job.sources.push_back({shard.text, shard.fm, shard.suffix_array("matching")});
            job.starts.push_back(std::exchange(start, start + shard.text.size()));
        }
    }
    Comparison(const Comparison&) = delete;
    Comparison& operator=(const Comparison&) = delete;

    [[nodiscard]] const repeats::QueryStrand& strand_of(const StrandMatch& match) const {
        return queries.strands()[match.strand];
    }
    [[nodiscard]] std::uint64_t query_start(const StrandMatch& match) const {
        return strand_of(match).query_start(match.start, match.length);
    }
    [[nodiscard]] Match placed(const StrandMatch& match) const {
        const std::size_t shard = job.shard_at(match.position);
        const Hit span =
            span_at(job.sources[shard], match.position - job.starts[shard], match.length);
        return {query_start(match), shards.first_document(shard) + span.document, span.start,
                match.length, strand_of(match).is_reverse ? Strand::reverse : Strand::forward};
    }

    const ShardList& shards;
    repeats::QueryText queries;
    repeats::JointJob job;
};

std::uint64_t covered_letters(const Comparison& comparison, std::span<const StrandMatch> spans) {
    std::vector<std::pair<std::uint64_t, std::uint64_t>> ranges;
    ranges.reserve(spans.size());
    for (const StrandMatch& span : spans) {
        const std::uint64_t start = comparison.query_start(span);
        ranges.emplace_back(start, start + span.length);
    }
    std::ranges::stable_sort(ranges);  // Two monotone runs, which quicksort takes badly.
    std::uint64_t covered = 0;
    std::uint64_t reached = 0;
    for (const auto& [start, end] : ranges) {
        if (end > reached) covered += end - std::max(start, std::exchange(reached, end));
    }
    return covered;
}

}  // namespace

void find_matches(const Index& index, std::span<const std::string_view> queries, MatchKind kind,
                  const MatchOptions& options,
                  const std::function<void(std::size_t, const Match&)>& on_match) {
    const Comparison comparison(index, queries, options);
    const auto report = [&](const StrandMatch& match) {
        on_match(comparison.strand_of(match).query, comparison.placed(match));
    };
    switch (kind) {
        case MatchKind::mem:
            return shards::find_joint_mems(comparison.job, report);
        case MatchKind::smem:
            return repeats::find_smems(comparison.job, report);
        case MatchKind::mum:
            return repeats::find_mums(comparison.job, report);
    }
}

std::vector<MatchCoverage> match_coverage(const Index& index,
                                          std::span<const std::string_view> queries,
                                          const MatchOptions& options) {
    const Comparison comparison(index, queries, options);
    std::vector<MatchCoverage> coverage(queries.size());
    repeats::find_joint_spans(comparison.job, [&](std::span<const StrandMatch> spans) {
        const StrandMatch& longest = *std::ranges::max_element(spans, {}, &StrandMatch::length);
        coverage[comparison.strand_of(longest).query] = {
            covered_letters(comparison, spans),
            comparison.placed(repeats::first_occurrence(comparison.job, longest))};
    });
    return coverage;
}

std::vector<std::uint64_t> matching_statistics(const Index& index, std::string_view query,
                                               const MatchOptions& options) {
    const Comparison comparison(index, {&query, 1}, options);
    std::vector<std::uint64_t> lengths(query.size());
    repeats::find_joint_spans(comparison.job, [&](std::span<const StrandMatch> spans) {
        for (const StrandMatch& span : spans) {
            std::uint64_t& length = lengths[comparison.query_start(span)];
            length = std::max(length, span.length);
        }
    });
    for (std::size_t at = 1; at < lengths.size(); ++at) {
        if (lengths[at - 1] > options.min_length) {
            lengths[at] = std::max(lengths[at], lengths[at - 1] - 1);
        }
    }
    return lengths;
}

}  // namespace suffice
