// The parts of the extension. suffice/_core.pyi gives their types: arguments arrive here as plain
// objects, so that a wrong one is refused by name and not by a list of signatures.
#pragma once

#include <pybind11/pybind11.h>

#include <cstdint>
#include <filesystem>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <suffice/index.hpp>

#include "tools/python/arguments.hpp"
#include "tools/python/results.hpp"

namespace suffice::python {

/// Python's Index.
struct OpenIndex {
    Index index;
    std::filesystem::path path;  ///< Absolute, for a copy in another process to open.
    /// The documents by name, filled under the GIL when a name is first looked up.
    std::unordered_map<std::string_view, std::uint64_t> numbers{};
};

using IndexClass = py::class_<OpenIndex>;

/// The list of answers to a batch, or the only answer to one query.
template <typename Answer>
py::object answer_to(const Texts& queries, const std::vector<Answer>& answers) {
    return queries.is_batch() ? to_python(answers) : to_python(answers.front());
}

// Each is defined in the file of its name.
void bind_build(py::module_& module);
void bind_cursor(py::module_& module);
IndexClass bind_index(py::module_& module);
void bind_search(IndexClass& type);
void bind_repeats(IndexClass& type);
void bind_matches(IndexClass& type);

}  // namespace suffice::python
