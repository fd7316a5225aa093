#include <algorithm>
#include <vector>

#include <suffice/repeats.hpp>

#include "engine/api/repeat_source.hpp"
#include "engine/repeats/coverage.hpp"
#include "engine/repeats/pairs.hpp"
#include "engine/repeats/repeated_strings.hpp"

namespace suffice {
namespace {

constexpr std::string_view finding_repeats = "finding repeats";
constexpr std::uint64_t rows_ahead = 8;

void check_repeat_bounds(const RepeatOptions& options) {
    if (checked_min_length(options.min_length) > options.max_length) {
        throw ArgumentError("the least length is above the greatest");
    }
    if (options.min_count == 0) throw ArgumentError("the least count must be 1 or more");
    if (options.min_count > options.max_count) {
        throw ArgumentError("the least count is above the greatest");
    }
}

}  // namespace

void find_repeats(const Index& index, const RepeatOptions& options,
                  const std::function<void(const Repeat&)>& on_repeat) {
    check_repeat_bounds(options);
    const repeats::Source source = repeat_source(index, finding_repeats);
    std::vector<text::Position> positions;
    std::vector<Hit> occurrences;
    const auto report = [&](sort::Rows rows, repeats::Bounds lengths) {
        const std::uint64_t count = rows.size();
        if (count < options.min_count || count > options.max_count) return;
        if (lengths.most > options.max_length) return;
        // Handlers tend to read the letters, and in a k-mer table nearly every row comes in turn.
        source.prefetch_text(source.tables.pos(rows.last + rows_ahead));
        positions.resize(options.all_occurrences ? count : 1);
        for (text::Position& position : positions) position = source.tables.pos(rows.first++);
        std::ranges::sort(positions);
        occurrences.clear();
        for (const text::Position position : positions) {
            occurrences.push_back(span_at(source, position, lengths.most));
        }
        on_repeat({lengths.most, lengths.least, count, occurrences});
    };
    switch (options.kind) {
        case RepeatKind::maximal:
            return repeats::find_maximal(source, options.min_length, report);
        case RepeatKind::supermaximal:
            return repeats::find_supermaximal(source, options.min_length, report);
        case RepeatKind::longest:
            return repeats::find_longest(source, options.min_length, report);
        case RepeatKind::frequent:
            return repeats::find_frequent(source, {options.min_length, options.max_length},
                                          {options.min_count, options.max_count}, report);
    }
}

void find_pairs(const Index& index, const PairOptions& options,
                const std::function<void(const RepeatPair&)>& on_pair) {
    const std::uint64_t min_length = checked_min_length(options.min_length);
    const repeats::StrandChoice strands = checked_strands(index, options.strands);
    const repeats::Source source = repeat_source(index, finding_repeats);
    const auto report_on = [&](Strand strand) {
        return [&, strand](text::Position first, text::Position second, std::uint64_t length) {
            const Hit one = span_at(source, first, length);
            const Hit other = span_at(source, second, length);
            on_pair({length, one.document, one.start, other.document, other.start, strand});
        };
    };
    if (strands.forward) {
        repeats::find_forward_pairs(source, min_length, report_on(Strand::forward));
    }
    if (strands.reverse) {
        repeats::find_reverse_pairs(source, min_length, options.threads,
                                    report_on(Strand::reverse));
    }
}

void find_repeated_spans(const Index& index, const RepeatedSpanOptions& options,
                         const std::function<void(const Hit&)>& on_span) {
    const std::uint64_t min_length = checked_min_length(options.min_length);
    const repeats::StrandChoice strands = checked_strands(index, options.strands);
    if (options.min_count < 2) throw ArgumentError("the least count of a repeat must be 2 or more");
    if (options.min_count > 2 && strands.reverse) {
        throw ArgumentError("a least count above 2 works on the forward strand only");
    }
    const repeats::Source source = repeat_source(index, finding_repeats);
    repeats::Coverage coverage(source, min_length);
    if (strands.forward) coverage.add_forward(options.min_count);
    if (strands.reverse) coverage.add_reverse(options.threads);
    coverage.for_each_span([&](text::Position start, text::Position end) {
        on_span(span_at(source, start, end - start));
    });
}

}  // namespace suffice
