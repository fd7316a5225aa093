#pragma once

#include <suffice/repeats.hpp>

#include "tools/cli/output/output_file.hpp"
#include "tools/cli/output/row_layout.hpp"

namespace suffice::cli {

/// What to list, how, and where to.
struct RepeatTable {
    const Index& index;
    Format format;
    OutputFile& output;
};

// Each streams a header and its rows. Nothing is written if the library refuses the options.
void write_spans(const RepeatTable& table, const RepeatedSpanOptions& options);
void write_pairs(const RepeatTable& table, const PairOptions& options);
void write_repeats(const RepeatTable& table, const RepeatOptions& options);
void write_kmers(const RepeatTable& table, const RepeatOptions& options);

}  // namespace suffice::cli
