#include "engine/search/search.hpp"

#include <algorithm>

#include <suffice/error.hpp>

#include "engine/search/best_hits.hpp"
#include "engine/search/searcher.hpp"
#include "engine/search/validation.hpp"

namespace suffice::search {
namespace {

std::vector<Task> checked_tasks(const Target& target, std::span<const std::string_view> queries,
                                const SearchOptions& options) {
    check_options(target, options);
    std::vector<Task> tasks;
    tasks.reserve(queries.size());
    for (const std::string_view query : queries) {
        check_query(query, options);
        tasks.push_back({query, errors_of(options)});
    }
    return tasks;
}

std::string mismatch_columns(const Comparer& comparer, const Pattern& pattern, Position start) {
    std::string columns(pattern.length(), '=');
    for (std::uint32_t at = 0; at < pattern.length(); ++at) {
        at += comparer.matching_run(at, start + at, pattern.length() - at);
        if (at < pattern.length()) columns[at] = 'X';
    }
    return columns;
}

}  // namespace

void find_hits(const Target& target, const Costs& costs, std::span<const std::string_view> queries,
               const SearchOptions& options, const HitHandler& on_hits) {
    const std::vector<Task> tasks = checked_tasks(target, queries, options);
    std::size_t current = tasks.size();
    std::uint64_t room = 0;
    const Searcher::Sink sink = [&](std::size_t task, std::span<const Hit> hits) {
        if (std::exchange(current, task) != task) room = hit_limit(options);
        hits = hits.first(std::min<std::uint64_t>(hits.size(), room));
        room -= hits.size();
        on_hits(task, hits);
        return room > 0;
    };
    Searcher searcher(target, options, costs);
    if (wants_best(options)) {
        search_best(searcher, tasks, sink);
    } else {
        searcher.search(tasks, sink);
    }
}

void count_hits(const Target& target, const Costs& costs, std::span<const std::string_view> queries,
                const SearchOptions& options, std::span<std::uint64_t> counts) {
    Searcher(target, options, costs).count(checked_tasks(target, queries, options), counts);
}

std::string align_hit(const Target& target, std::string_view query, const Hit& hit,
                      const SearchOptions& options) {
    check_query(query, options);
    if (hit.distance == 0 && hit.end - hit.start == query.size()) {
        std::string all_match(query.size(), '=');
        return all_match;
    }
    std::string opposite;
    if (hit.strand == Strand::reverse) {
        opposite.resize(query.size());
        text::reverse_complement(query, opposite.data());
        query = opposite;
    }
    const Pattern pattern(query, hit.strand, errors_of(options), options);
    TextWindow window(target);
    Comparer comparer(window.letters(), Matching::of(target.text.alphabet(), options));
    comparer.set_letters(query);
    Position start = target.text.documents().extent(hit.document).start + hit.start;
    start -= window.show({start, start + hit.end - hit.start});
    if (hit.end - hit.start == query.size() &&
        (!pattern.indels ||
         (!pattern.has_pins() && comparer.mismatches(start, hit.distance) == hit.distance))) {
        return mismatch_columns(comparer, pattern, start);
    }
    auto columns = Aligner(comparer).columns(pattern, start, start + hit.end - hit.start,
                                             std::min(hit.distance, pattern.errors));
    if (!columns) throw ArgumentError("the hit is not one of this query with these options");
    return std::move(*columns);
}

}  // namespace suffice::search
