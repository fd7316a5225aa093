#include <array>
#include <string>
#include <vector>

#include "tools/cli/query/query_options.hpp"
#include "tools/python/bindings.hpp"
#include "tools/python/unlocked.hpp"

namespace suffice::python {
namespace {

py::object search_queries(const Index& index, py::handle query, const SearchOptions& options) {
    const Texts queries(query, "query");
    std::vector<std::vector<Hit>> found(queries.views().size());
    without_gil([&](Unlocked& unlocked) {
        unlocked.in_slices(queries.views(), [&](std::size_t first, auto slice) {
            index.search(slice, options, [&](std::size_t number, std::span<const Hit> hits) {
                std::vector<Hit>& all = found[first + number];
                all.insert(all.end(), hits.begin(), hits.end());
                unlocked.poll();
            });
        });
    });
    return answer_to(queries, found);
}

py::object count_queries(const Index& index, py::handle query, const SearchOptions& options) {
    const Texts queries(query, "query");
    std::vector<std::uint64_t> counts(queries.views().size());
    without_gil([&](Unlocked& unlocked) {
        unlocked.in_slices(queries.views(), [&](std::size_t first, auto slice) {
            std::ranges::copy(index.count(slice, options), counts.data() + first);
        });
    });
    return answer_to(queries, counts);
}

Hit hit_argument(py::handle hit) {
    constexpr std::array signs{cli::Choice{"+", Strand::forward},
                               cli::Choice{"-", Strand::reverse}};
    return {.document = number_argument(hit.attr("document"), "hit.document"),
            .start = number_argument(hit.attr("start"), "hit.start"),
            .end = number_argument(hit.attr("end"), "hit.end"),
            .strand = static_cast<Strand>(choice_argument(hit.attr("strand"), "hit.strand", signs)),
            .distance = number_argument<std::uint32_t>(hit.attr("distance"), "hit.distance")};
}

py::object align_query(const Index& index, py::handle query, py::handle hit,
                       const SearchOptions& options) {
    return to_python(index.alignment(text_argument(query, "query"), hit_argument(hit), options));
}

template <typename>
using HandleFor = py::handle;

/// Defines a method that takes the `leading` arguments, and then SearchOptions as keywords.
template <typename Function, typename... Names>
void def_with_options(IndexClass& type, const char* name, Function function, const char* help,
                      const Names&... leading) {
    type.def(
        name,
        [function](const OpenIndex& self, HandleFor<Names>... values, py::handle mismatches,
                   py::handle edits, bool all_starts, py::handle strand, py::handle method,
                   bool iupac, bool ignore_case, bool equate_il, py::handle exact_prefix,
                   py::handle exact_suffix, bool best, py::handle max_hits) {
            const SearchOptions options{
                .mismatches = number_argument<std::uint32_t>(mismatches, "mismatches"),
                .edits = number_argument<std::uint32_t>(edits, "edits"),
                .all_starts = all_starts,
                .strands = strands_argument(strand),
                .method = static_cast<Method>(choice_argument(method, "method", cli::method_names)),
                .iupac = iupac,
                .ignore_case = ignore_case,
                .equate_il = equate_il,
                .exact_prefix = number_argument<std::uint32_t>(exact_prefix, "exact_prefix"),
                .exact_suffix = number_argument<std::uint32_t>(exact_suffix, "exact_suffix"),
                .best = best,
                .max_hits = number_argument(max_hits, "max_hits")};
            return function(self.index, values..., options);
        },
        leading..., py::kw_only(), py::arg("mismatches") = 0, py::arg("edits") = 0,
        py::arg("all_starts") = false, py::arg("strand") = "both", py::arg("method") = "auto",
        py::arg("iupac") = false, py::arg("ignore_case") = false, py::arg("equate_il") = false,
        py::arg("exact_prefix") = 0, py::arg("exact_suffix") = 0, py::arg("best") = false,
        py::arg("max_hits") = 0, help);
}

}  // namespace

void bind_search(IndexClass& type) {
    def_with_options(type, "search", search_queries,
                     "Every hit of a query, by document, start and strand; for an iterable of "
                     "queries, a list of hits for each.",
                     py::arg("query"));
    def_with_options(type, "count", count_queries,
                     "The number of hits that search gives; for an iterable of queries, a list.",
                     py::arg("query"));
    def_with_options(type, "alignment", align_query,
                     "The columns (=, X, I, D) of a hit that search gave with these options.",
                     py::arg("query"), py::arg("hit"));
}

}  // namespace suffice::python
