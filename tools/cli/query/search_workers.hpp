#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "tools/cli/output/row_layout.hpp"
#include "tools/cli/query/search_job.hpp"
#include "tools/cli/writers/hit_writer.hpp"

namespace suffice::cli {

/// Called once on each thread.
using WriterFactory = std::function<std::unique_ptr<HitWriter>(const WriterContext& context)>;

/// Runs the job, handing its hits to writers.
void write_hits(SearchJob& job, std::string_view header, const WriterFactory& make_writer);

/// Runs the job, writing a row of name and count for each query.
void write_counts(SearchJob& job, const RowLayout& layout);

}  // namespace suffice::cli
