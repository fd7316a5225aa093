#include <array>
#include <string>
#include <vector>

#include <suffice/matches.hpp>

#include "tools/python/bindings.hpp"
#include "tools/python/unlocked.hpp"

namespace suffice::python {
namespace {

constexpr std::array match_kinds{cli::Choice{"mem", MatchKind::mem},
                                 cli::Choice{"smem", MatchKind::smem},
                                 cli::Choice{"mum", MatchKind::mum}};

MatchOptions match_options(py::handle min_length, py::handle strand, py::handle threads) {
    return {.min_length = number_argument(min_length, "min_length"),
            .strands = strands_argument(strand),
            .threads = threads_argument(threads)};
}

py::object list_matches(const OpenIndex& self, py::handle query, py::handle kind,
                        py::handle min_length, py::handle strand, py::handle threads) {
    const auto chosen = static_cast<MatchKind>(choice_argument(kind, "kind", match_kinds));
    const MatchOptions options = match_options(min_length, strand, threads);
    const Texts queries(query, "query");
    std::vector<std::vector<Match>> found(queries.views().size());
    without_gil([&](Unlocked& unlocked) {
        unlocked.in_slices(queries.views(), [&](std::size_t first, auto slice) {
            find_matches(self.index, slice, chosen, options,
                         [&](std::size_t number, const Match& match) {
                             found[first + number].push_back(match);
                             unlocked.poll();
                         });
        });
    });
    return answer_to(queries, found);
}

py::object list_coverage(const OpenIndex& self, py::handle query, py::handle min_length,
                         py::handle strand, py::handle threads) {
    const MatchOptions options = match_options(min_length, strand, threads);
    const Texts queries(query, "query");
    std::vector<MatchCoverage> found(queries.views().size());
    without_gil([&](Unlocked& unlocked) {
        unlocked.in_slices(queries.views(), [&](std::size_t first, auto slice) {
            std::ranges::copy(match_coverage(self.index, slice, options), found.data() + first);
        });
    });
    return answer_to(queries, found);
}

py::object list_statistics(const OpenIndex& self, py::handle query, py::handle min_length,
                           py::handle strand, py::handle threads) {
    const MatchOptions options = match_options(min_length, strand, threads);
    const std::string letters = text_argument(query, "query");
    return to_python(
        without_gil([&](Unlocked&) { return matching_statistics(self.index, letters, options); }));
}

}  // namespace

void bind_matches(IndexClass& type) {
    type.def("match", list_matches, py::arg("query"), py::arg("kind") = "mem", py::kw_only(),
             py::arg("min_length") = 20, py::arg("strand") = "both", py::arg("threads") = 1,
             "The exact matches of parts of a query; for an iterable of queries, a list for each.");
    type.def("match_coverage", list_coverage, py::arg("query"), py::kw_only(),
             py::arg("min_length") = 20, py::arg("strand") = "both", py::arg("threads") = 1,
             "How much of a query stands in the index; for an iterable of queries, a list.");
    type.def("matching_statistics", list_statistics, py::arg("query"), py::kw_only(),
             py::arg("min_length") = 1, py::arg("strand") = "both", py::arg("threads") = 1,
             "For each letter of the query, the length of the longest match that starts there.");
}

}  // namespace suffice::python
