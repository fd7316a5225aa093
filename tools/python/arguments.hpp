// Python's values as the library's. All of it needs the GIL. A wrong type is a TypeError, and a
// wrong value an ArgumentError.
#pragma once

#include <pybind11/pybind11.h>

#include <cstdint>
#include <filesystem>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/search_types.hpp>

#include "tools/cli/frame/option.hpp"

namespace suffice::python {

namespace py = pybind11;

/// The bytes of one text, or of each text of an iterable. A str is taken as UTF-8, with the bytes
/// that Python escapes as surrogates restored. No other thread can change or free them, so they may
/// be read without the GIL.
class Texts {
public:
    Texts(py::handle one_or_many, const char* name);

    [[nodiscard]] bool is_batch() const { return is_batch_; }
    [[nodiscard]] std::span<const std::string_view> views() const { return views_; }

private:
    std::string_view view_of(py::handle text, const char* name);

    bool is_batch_;
    py::tuple texts_;
    py::list copies_;
    std::vector<std::string_view> views_;
};

bool is_text(py::handle value);
std::string text_argument(py::handle text, const char* name);

std::filesystem::path path_argument(py::handle path);
std::vector<std::filesystem::path> paths_argument(py::handle one_or_many);

std::uint64_t bounded_argument(py::handle number, const char* name, std::uint64_t most);

template <typename Number = std::uint64_t>
Number number_argument(py::handle number, const char* name) {
    return static_cast<Number>(bounded_argument(number, name, std::numeric_limits<Number>::max()));
}

unsigned threads_argument(py::handle threads);

/// The value of the choice that `word` names.
int choice_argument(py::handle word, const char* name, std::span<const cli::Choice> choices);
Strands strands_argument(py::handle word);

}  // namespace suffice::python
