#include <limits>
#include <string>

#include "tools/python/bindings.hpp"

namespace suffice::python {
namespace {

constexpr std::uint64_t shared_name = std::numeric_limits<std::uint64_t>::max();

OpenIndex open_index(py::handle given) {
    const std::filesystem::path path = path_argument(given);
    const py::gil_scoped_release released;
    return {.index = Index::open(path), .path = std::filesystem::absolute(path)};
}

std::unordered_map<std::string_view, std::uint64_t> numbers_by_name(const Index& index) {
    std::unordered_map<std::string_view, std::uint64_t> numbers;
    for (std::uint64_t number = 0; number < index.document_count(); ++number) {
        const auto [entry, is_new] = numbers.try_emplace(index.document(number).name, number);
        if (!is_new) entry->second = shared_name;
    }
    return numbers;
}

std::uint64_t document_argument(OpenIndex& self, py::handle document) {
    if (!is_text(document)) return number_argument(document, "document");
    const std::string name = text_argument(document, "document");
    if (self.numbers.empty()) self.numbers = numbers_by_name(self.index);
    const auto found = self.numbers.find(name);
    if (found == self.numbers.end()) {
        throw ArgumentError(self.path.string() + ": no document is named '" + name + "'");
    }
    if (found->second == shared_name) {
        throw ArgumentError(self.path.string() + ": several documents are named '" + name +
                            "'; give the number of one");
    }
    return found->second;
}

std::string extracted(OpenIndex& self, py::handle document, py::handle start, py::handle end) {
    const std::uint64_t number = document_argument(self, document);
    const std::uint64_t from = number_argument(start, "start");
    const std::uint64_t to =
        end.is_none() ? self.index.document(number).length : number_argument(end, "end");
    const py::gil_scoped_release released;
    return self.index.extract(number, from, to);
}

void bind_documents(IndexClass& type) {
    type.def_property_readonly("document_count",
                               [](const OpenIndex& self) { return self.index.document_count(); });
    type.def(
        "document",
        [](OpenIndex& self, py::handle document) {
            return to_python(self.index.document(document_argument(self, document)));
        },
        py::arg("document"), "The document with this number or name.");
    type.def(
        "extract",
        [](OpenIndex& self, py::handle document, py::handle start, py::handle end) {
            return to_python(extracted(self, document, start, end));
        },
        py::arg("document"), py::arg("start") = 0, py::arg("end") = py::none(),
        "A span of the document with this number or name, as the input had it.");
    type.def(
        "extract_bytes",
        [](OpenIndex& self, py::handle document, py::handle start, py::handle end) {
            return py::bytes(extracted(self, document, start, end));
        },
        py::arg("document"), py::arg("start") = 0, py::arg("end") = py::none(),
        "As extract, but not decoded.");
}

}  // namespace

IndexClass bind_index(py::module_& module) {
    IndexClass type(module, "Index",
                    "A read-only, memory-mapped index. Any number of threads may use it at once.");
    type.def_static("open", open_index, py::arg("path"), "Opens a file or a folder of shards.");
    type.def(py::pickle([](const OpenIndex& self) { return py::bytes(self.path.native()); },
                        [](const py::bytes& path) { return open_index(path); }));
    type.def_property_readonly(
        "alphabet", [](const OpenIndex& self) { return to_python(self.index.alphabet()); });
    type.def(
        "info", [](const OpenIndex& self) { return to_python(self.index.info()); },
        "What the index holds, and the bytes of each section.");
    type.def(
        "cursor", [](const OpenIndex& self) { return self.index.cursor(); },
        "The cursor of the empty string.");
    type.def(
        "verify", [](const OpenIndex& self, bool deep) { self.index.verify({.deep = deep}); },
        py::kw_only(), py::arg("deep") = false, py::call_guard<py::gil_scoped_release>(),
        "Raises CorruptIndexError if any byte changed. deep also checks each table against the "
        "text.");
    bind_documents(type);
    return type;
}

}  // namespace suffice::python
