#pragma once

#include <string>

#include "engine/text/document_reader.hpp"
#include "engine/text/input/line_reader.hpp"

namespace suffice::text {

/// Delivers one document for each line that is not blank. One without an id is named
/// `file_name:LINE`.
void read_jsonl(LineReader& lines, const std::string& file_name, const InputOptions& options,
                DocumentSink& sink);

}  // namespace suffice::text
