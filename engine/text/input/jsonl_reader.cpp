#include "engine/text/input/jsonl_reader.hpp"

#include <fmt/core.h>
#include <simdjson.h>

#include <new>

#include "engine/text/input/characters.hpp"

namespace suffice::text {
namespace {

simdjson::dom::object parse_object(simdjson::dom::parser& parser, std::string_view line,
                                   const LineReader& lines) {
    simdjson::dom::object object;
    const simdjson::error_code error = parser.parse(line.data(), line.size()).get(object);
    switch (error) {
        case simdjson::SUCCESS:
            return object;
        case simdjson::MEMALLOC:
            throw std::bad_alloc();
        case simdjson::DEPTH_ERROR:
            lines.fail(fmt::format("the JSON is nested deeper than the limit of {}; flatten it",
                                   max_json_depth));
        case simdjson::UTF8_ERROR:
            lines.fail("the JSON is not valid UTF-8; save the file as UTF-8");
        case simdjson::STRING_ERROR:
            lines.fail("a JSON string has a bad escape or half a surrogate pair; correct it");
        case simdjson::NUMBER_ERROR:
            lines.fail("a JSON number is malformed or needs over 64 bits; write it as a string");
        default:
            lines.fail("the line is not one whole JSON object; write one object a line");
    }
}

std::string_view document_text(simdjson::dom::object object, const std::string& field,
                               const LineReader& lines) {
    std::string_view text;
    const simdjson::error_code error = object.at_key(field).get(text);
    if (error == simdjson::SUCCESS) return text;
    lines.fail(
        fmt::format("the member \"{}\" is {}; name the one that holds the text with "
                    "--text-field",
                    field, error == simdjson::NO_SUCH_FIELD ? "missing" : "no string"));
}

/// Empty where the object has no id.
std::string document_id(simdjson::dom::object object, const std::string& field,
                        const LineReader& lines) {
    simdjson::dom::element id;
    if (object.at_key(field).get(id) != simdjson::SUCCESS || id.is_null()) return {};
    if (id.is_string()) return std::string(id.get_string().value_unsafe());
    if (id.is_number()) return simdjson::minify(id);
    lines.fail(
        fmt::format("the member \"{}\" is neither string nor number; name another with "
                    "--id-field",
                    field));
}

}  // namespace

void read_jsonl(LineReader& lines, const std::string& file_name, const InputOptions& options,
                DocumentSink& sink) {
    simdjson::dom::parser parser;
    // simdjson counts the values inside the innermost container as a level.
    if (parser.allocate(0, max_json_depth + 1) != simdjson::SUCCESS) throw std::bad_alloc();
    // Many corpora have no ids, but a field that the user chose is expected to exist.
    bool expects_id = options.id_field != InputOptions{}.id_field;
    while (const auto whole = lines.next()) {
        const std::string_view line = trim(*whole);
        if (line.empty()) continue;
        const simdjson::dom::object object = parse_object(parser, line, lines);
        const std::string_view text = document_text(object, options.text_field, lines);
        std::string name = document_id(object, options.id_field, lines);
        lines.check_name(name);
        if (name.empty()) {
            name = fmt::format("{}:{}", file_name, lines.number());
            if (std::exchange(expects_id, false)) {
                lines.warn(fmt::format("no member \"{}\"; such documents are named FILE:LINE",
                                       options.id_field));
            }
        }
        sink.begin(name, {}, InputFormat::jsonl);
        if (!text.empty()) sink.append(text);
        sink.end();
    }
}

}  // namespace suffice::text
