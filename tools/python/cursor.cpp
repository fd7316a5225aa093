#include <string>
#include <vector>

#include <suffice/cursor.hpp>

#include "tools/python/bindings.hpp"
#include "tools/python/unlocked.hpp"

namespace suffice::python {
namespace {

// Steps keep the GIL: one takes less time than handing it over.
Cursor extended_left(Cursor cursor, py::handle given) {
    const std::string letters = text_argument(given, "letters");
    for (auto letter = letters.rbegin(); letter != letters.rend(); ++letter) {
        cursor = cursor.extend_left(*letter);
    }
    return cursor;
}

Cursor extended_right(Cursor cursor, py::handle given) {
    for (const char letter : text_argument(given, "letters")) cursor = cursor.extend_right(letter);
    return cursor;
}

py::dict by_letter(const std::vector<Extension>& extensions) {
    py::dict cursors;
    for (const Extension& extension : extensions) {
        cursors[to_python(std::string_view(&extension.letter, 1))] = py::cast(extension.cursor);
    }
    return cursors;
}

}  // namespace

void bind_cursor(py::module_& module) {
    py::class_<Cursor>(module, "Cursor",
                       "The forward-strand occurrences of a string that grows at either end. It "
                       "never changes, and keeps its index open.")
        .def("extend_left", extended_left, py::arg("letters"), "The cursor of letters + string.")
        .def("extend_right", extended_right, py::arg("letters"), "The cursor of string + letters.")
        .def(
            "left_extensions", [](const Cursor& self) { return by_letter(self.left_extensions()); },
            "The cursor for each letter that precedes an occurrence.")
        .def(
            "right_extensions",
            [](const Cursor& self) { return by_letter(self.right_extensions()); },
            "The cursor for each letter that follows an occurrence.")
        .def_property_readonly("length", &Cursor::length, "The string's length.")
        .def("count", &Cursor::count, "The number of occurrences.")
        .def(
            "locate",
            [](const Cursor& self) {
                return to_python(without_gil([&](Unlocked&) { return self.locate(); }));
            },
            "The occurrences, by document and start.");
}

}  // namespace suffice::python
