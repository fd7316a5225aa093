#pragma once

#include <memory>

#include "tools/cli/output/row_layout.hpp"
#include "tools/cli/writers/hit_writer.hpp"

namespace suffice::cli {

/// Rows of query, distance and count, for every distance allowed.
std::unique_ptr<HitWriter> make_distance_tally(const WriterContext& context,
                                               const RowLayout& layout);

/// Rows of query, document and count, for the documents with hits.
std::unique_ptr<HitWriter> make_document_tally(const WriterContext& context,
                                               const RowLayout& layout);

}  // namespace suffice::cli
