#include <exception>
#include <utility>

#include <suffice/error.hpp>

#include "tools/python/bindings.hpp"

namespace suffice::python {
namespace {

/// Raises the class of that name from _errors.py. A message may quote a name that is not UTF-8.
void raise_as(const char* name, const Error& error) {
    const py::object type = py::module_::import("suffice._errors").attr(name);
    PyErr_SetObject(type.ptr(), to_python(error.what()).ptr());
}

void translate_error(std::exception_ptr thrown) {
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (const ArgumentError& error) {
        raise_as("ArgumentError", error);
    } catch (const IoError& error) {
        raise_as("IoError", error);
    } catch (const ResourceError& error) {
        raise_as("ResourceError", error);
    } catch (const InputError& error) {
        raise_as("InputError", error);
    } catch (const CorruptIndexError& error) {
        raise_as("CorruptIndexError", error);
    } catch (const IncompatibleIndexError& error) {
        raise_as("IncompatibleIndexError", error);
    } catch (const Error& error) {
        raise_as("Error", error);
    }
}

void bind_all(py::module_& module) {
    import_records();
    py::register_local_exception_translator(translate_error);
    module.attr("__version__") = SUFFICE_VERSION;
    bind_build(module);
    bind_cursor(module);
    IndexClass index = bind_index(module);
    bind_search(index);
    bind_repeats(index);
    bind_matches(index);
}

}  // namespace
}  // namespace suffice::python

PYBIND11_MODULE(_core, module) { suffice::python::bind_all(module); }
