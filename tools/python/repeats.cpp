#include <array>
#include <vector>

#include <suffice/repeats.hpp>

#include "tools/python/bindings.hpp"
#include "tools/python/unlocked.hpp"

namespace suffice::python {
namespace {

constexpr std::array repeat_kinds{cli::Choice{"maximal", RepeatKind::maximal},
                                  cli::Choice{"supermaximal", RepeatKind::supermaximal},
                                  cli::Choice{"longest", RepeatKind::longest},
                                  cli::Choice{"frequent", RepeatKind::frequent}};

/// The list of all that one of the library's find functions gives its handler.
template <typename Found, typename Options, typename Find>
py::object collected(const Find& find, const Index& index, const Options& options) {
    std::vector<Found> all;
    without_gil([&](Unlocked& unlocked) {
        find(index, options, [&](const Found& found) {
            all.push_back(found);
            unlocked.poll();
        });
    });
    return to_python(all);
}

py::object list_repeats(const OpenIndex& self, py::handle kind, py::handle min_length,
                        py::handle max_length, py::handle min_count, py::handle max_count,
                        bool all_occurrences) {
    RepeatOptions options{
        .kind = static_cast<RepeatKind>(choice_argument(kind, "kind", repeat_kinds)),
        .min_length = number_argument(min_length, "min_length"),
        .min_count = number_argument(min_count, "min_count"),
        .all_occurrences = all_occurrences};
    if (!max_length.is_none()) options.max_length = number_argument(max_length, "max_length");
    if (!max_count.is_none()) options.max_count = number_argument(max_count, "max_count");

    std::vector<Repeat> repeats;
    std::vector<std::vector<Hit>> occurrences;  // What the repeats' spans point to.
    without_gil([&](Unlocked& unlocked) {
        find_repeats(self.index, options, [&](Repeat repeat) {
            repeat.occurrences =
                occurrences.emplace_back(repeat.occurrences.begin(), repeat.occurrences.end());
            repeats.push_back(repeat);
            unlocked.poll();
        });
    });
    return to_python(repeats);
}

py::object list_pairs(const OpenIndex& self, py::handle min_length, py::handle strand,
                      py::handle threads) {
    const PairOptions options{.min_length = number_argument(min_length, "min_length"),
                              .strands = strands_argument(strand),
                              .threads = threads_argument(threads)};
    return collected<RepeatPair>(find_pairs, self.index, options);
}

py::object list_spans(const OpenIndex& self, py::handle min_length, py::handle min_count,
                      py::handle strand, py::handle threads) {
    const RepeatedSpanOptions options{.min_length = number_argument(min_length, "min_length"),
                                      .min_count = number_argument(min_count, "min_count"),
                                      .strands = strands_argument(strand),
                                      .threads = threads_argument(threads)};
    return collected<Hit>(find_repeated_spans, self.index, options);
}

}  // namespace

void bind_repeats(IndexClass& type) {
    type.def("repeats", list_repeats, py::arg("kind") = "maximal", py::kw_only(),
             py::arg("min_length") = 1, py::arg("max_length") = py::none(),
             py::arg("min_count") = 2, py::arg("max_count") = py::none(),
             py::arg("all_occurrences") = true, "The repeated strings of the forward strand.");
    type.def("repeat_pairs", list_pairs, py::kw_only(), py::arg("min_length") = 20,
             py::arg("strand") = "forward", py::arg("threads") = 1,
             "Each maximal repeated pair, once.");
    type.def("repeated_spans", list_spans, py::kw_only(), py::arg("min_length") = 20,
             py::arg("min_count") = 2, py::arg("strand") = "forward", py::arg("threads") = 1,
             "The spans that repeats cover, merged, by document and start.");
}

}  // namespace suffice::python
