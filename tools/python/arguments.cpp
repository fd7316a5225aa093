#include "tools/python/arguments.hpp"

#include <suffice/error.hpp>

#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/query/query_options.hpp"
#include "tools/python/results.hpp"

namespace suffice::python {
namespace {

[[noreturn]] void refuse_type(py::handle value, const char* name, const char* wanted) {
    throw py::type_error(std::string(name) + " must be " + wanted + ", not " +
                         Py_TYPE(value.ptr())->tp_name);
}

std::string_view bytes_view(py::handle bytes) {
    return {PyBytes_AS_STRING(bytes.ptr()),
            static_cast<std::size_t>(PyBytes_GET_SIZE(bytes.ptr()))};
}

}  // namespace

bool is_text(py::handle value) {
    return PyUnicode_Check(value.ptr()) || PyBytes_Check(value.ptr()) ||
           PyByteArray_Check(value.ptr());
}

Texts::Texts(py::handle one_or_many, const char* name)
    : is_batch_(!is_text(one_or_many) && py::isinstance<py::iterable>(one_or_many)),
      texts_(is_batch_ ? py::tuple(owned(PySequence_Tuple(one_or_many.ptr())))
                       : py::make_tuple(one_or_many)) {
    views_.reserve(texts_.size());
    for (const py::handle text : texts_) views_.push_back(view_of(text, name));
}

std::string_view Texts::view_of(py::handle text, const char* name) {
    PyObject* const object = text.ptr();
    if (PyBytes_Check(object)) return bytes_view(text);
    if (PyUnicode_Check(object) && PyUnicode_IS_COMPACT_ASCII(object)) {
        return {static_cast<const char*>(PyUnicode_DATA(object)),
                static_cast<std::size_t>(PyUnicode_GET_LENGTH(object))};
    }
    if (!is_text(text)) refuse_type(text, name, "str or bytes");
    const py::object copy = owned(
        PyUnicode_Check(object) ? PyUnicode_AsEncodedString(object, "utf-8", "surrogateescape")
                                : PyBytes_FromObject(object));
    copies_.append(copy);
    return bytes_view(copy);
}

std::string text_argument(py::handle text, const char* name) {
    if (!is_text(text)) refuse_type(text, name, "str or bytes");
    return std::string(Texts(text, name).views().front());
}

std::filesystem::path path_argument(py::handle path) {
    PyObject* encoded = nullptr;
    if (PyUnicode_FSConverter(path.ptr(), &encoded) == 0) throw py::error_already_set();
    return bytes_view(owned(encoded));
}

std::vector<std::filesystem::path> paths_argument(py::handle one_or_many) {
    if (is_text(one_or_many) || py::hasattr(one_or_many, "__fspath__")) {
        return {path_argument(one_or_many)};
    }
    std::vector<std::filesystem::path> paths;
    for (const py::handle path : one_or_many) paths.push_back(path_argument(path));
    return paths;
}

std::uint64_t bounded_argument(py::handle number, const char* name, std::uint64_t most) {
    if (PyIndex_Check(number.ptr()) == 0) refuse_type(number, name, "int");
    const std::uint64_t value =
        PyLong_AsUnsignedLongLong(owned(PyNumber_Index(number.ptr())).ptr());
    if (PyErr_Occurred() == nullptr && value <= most) return value;
    PyErr_Clear();
    throw ArgumentError(std::string(name) + " must be from 0 to " + std::to_string(most) +
                        ", not " + std::string(py::str(number)));
}

unsigned threads_argument(py::handle threads) {
    return static_cast<unsigned>(bounded_argument(threads, "threads", cli::threads_option.most));
}

int choice_argument(py::handle word, const char* name, std::span<const cli::Choice> choices) {
    if (!PyUnicode_Check(word.ptr())) refuse_type(word, name, "str");
    const std::string given = text_argument(word, name);
    for (const cli::Choice& choice : choices) {
        if (choice.name == given) return choice.value;
    }
    std::string message = std::string(name) + " must be one of ";
    for (const cli::Choice& choice : choices) message.append(choice.name).append(", ");
    throw ArgumentError(message + "not '" + given + "'");
}

Strands strands_argument(py::handle word) {
    return static_cast<Strands>(choice_argument(word, "strand", cli::strand_names));
}

}  // namespace suffice::python
