#include "tools/python/results.hpp"

#include <initializer_list>

#include "tools/cli/frame/shared_options.hpp"

namespace suffice::python {
namespace {

/// Never released, because the interpreter may be gone when statics are destroyed.
struct RecordTypes {
    py::handle hit, document, repeat, pair, match, coverage, summary, info;
} record_types;

/// Fills a named tuple as tuple.__new__ would. Its own __new__ is Python code, and far slower.
py::object make_record(py::handle type, std::initializer_list<py::object> fields) {
    auto* const tuple_type = reinterpret_cast<PyTypeObject*>(type.ptr());
    py::object record = owned(tuple_type->tp_alloc(tuple_type, std::ssize(fields)));
    bool is_flat = true;
    Py_ssize_t at = 0;
    for (const py::object& field : fields) {
        is_flat = is_flat && PyObject_IS_GC(field.ptr()) == 0;
        PyTuple_SET_ITEM(record.ptr(), at++, field.inc_ref().ptr());
    }
    // It can be part of no cycle, and the collector would visit millions of hits again and again.
    if (is_flat) PyObject_GC_UnTrack(record.ptr());
    return record;
}

py::object strand_sign(Strand strand) { return to_python(strand == Strand::forward ? "+" : "-"); }

py::object profile_name(Profile profile) {
    return to_python(cli::name_of(profile, cli::profile_names));
}

}  // namespace

py::object owned(PyObject* result) {
    if (result == nullptr) throw py::error_already_set();
    return py::reinterpret_steal<py::object>(result);
}

void import_records() {
    const py::module_ records = py::module_::import("suffice._records");
    const auto type = [&](const char* name) { return py::object(records.attr(name)).release(); };
    record_types = {.hit = type("Hit"),
                    .document = type("Document"),
                    .repeat = type("Repeat"),
                    .pair = type("RepeatPair"),
                    .match = type("Match"),
                    .coverage = type("MatchCoverage"),
                    .summary = type("BuildSummary"),
                    .info = type("IndexInfo")};
}

py::object to_python(std::string_view text) {
    return owned(PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "surrogateescape"));
}

py::object to_python(std::uint64_t number) { return owned(PyLong_FromUnsignedLongLong(number)); }

py::object to_python(Alphabet alphabet) {
    return to_python(cli::name_of(alphabet, cli::alphabet_names));
}

py::object to_python(const Hit& hit) {
    return make_record(record_types.hit,
                       {to_python(hit.document), to_python(hit.start), to_python(hit.end),
                        strand_sign(hit.strand), to_python(hit.distance)});
}

py::object to_python(const Document& document) {
    return make_record(
        record_types.document,
        {to_python(document.name), to_python(document.description), to_python(document.length)});
}

py::object to_python(const Repeat& repeat) {
    return make_record(record_types.repeat, {to_python(repeat.length), to_python(repeat.min_length),
                                             to_python(repeat.count), list_of(repeat.occurrences)});
}

py::object to_python(const RepeatPair& pair) {
    return make_record(record_types.pair, {to_python(pair.length), to_python(pair.document),
                                           to_python(pair.start), to_python(pair.other_document),
                                           to_python(pair.other_start), strand_sign(pair.strand)});
}

py::object to_python(const Match& match) {
    return make_record(record_types.match, {to_python(match.query_start), to_python(match.document),
                                            to_python(match.start), to_python(match.length),
                                            strand_sign(match.strand)});
}

py::object to_python(const MatchCoverage& coverage) {
    return make_record(record_types.coverage,
                       {to_python(coverage.covered),
                        coverage.longest.length > 0 ? to_python(coverage.longest) : py::none()});
}

py::object to_python(const BuildSummary& summary) {
    return make_record(
        record_types.summary,
        {to_python(summary.alphabet), profile_name(summary.profile), to_python(summary.documents),
         to_python(summary.letters), to_python(summary.file_bytes), to_python(summary.shards)});
}

py::object to_python(const IndexInfo& info) {
    const py::dict sections;
    for (const SectionInfo& section : info.sections) {
        sections[to_python(section.name)] = to_python(section.bytes);
    }
    return make_record(
        record_types.info,
        {to_python(info.format_version), profile_name(info.profile), to_python(info.alphabet),
         to_python(info.documents), to_python(info.letters), to_python(info.sample_rate),
         to_python(info.bwt_runs), to_python(info.file_bytes), to_python(info.shards), sections});
}

}  // namespace suffice::python
