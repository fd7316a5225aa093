// The library's values as Python's. All of it needs the GIL.
#pragma once

#include <pybind11/pybind11.h>

#include <cstdint>
#include <string_view>
#include <vector>

#include <suffice/index.hpp>
#include <suffice/matches.hpp>
#include <suffice/repeats.hpp>

namespace suffice::python {

namespace py = pybind11;

/// Takes over what a function of Python's C API returned, or throws the error that it set.
py::object owned(PyObject* result);

/// Finds the named tuples of _records.py. Call it before any to_python().
void import_records();

/// Bytes that are not UTF-8 become surrogates, as in Python's file names.
py::object to_python(std::string_view text);
py::object to_python(std::uint64_t number);
py::object to_python(Alphabet alphabet);
py::object to_python(const Hit& hit);
py::object to_python(const Document& document);
py::object to_python(const Repeat& repeat);
py::object to_python(const RepeatPair& pair);
py::object to_python(const Match& match);
py::object to_python(const MatchCoverage& coverage);
py::object to_python(const BuildSummary& summary);
py::object to_python(const IndexInfo& info);

template <typename Value>
py::object to_python(const std::vector<Value>& values);

/// The list of what `convert` makes of each value. Ctrl-C ends it.
template <typename Values, typename Convert>
py::object list_of(const Values& values, const Convert& convert) {
    constexpr Py_ssize_t between_checks = 1 << 16;
    py::object list = owned(PyList_New(std::ssize(values)));
    Py_ssize_t at = 0;
    for (const auto& value : values) {
        PyList_SET_ITEM(list.ptr(), at, convert(value).release().ptr());
        if (++at % between_checks == 0 && PyErr_CheckSignals() != 0) throw py::error_already_set();
    }
    return list;
}

template <typename Values>
py::object list_of(const Values& values) {
    return list_of(values, [](const auto& value) { return to_python(value); });
}

template <typename Value>
py::object to_python(const std::vector<Value>& values) {
    return list_of(values);
}

}  // namespace suffice::python
