#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "tools/cli/frame/option.hpp"
#include "tools/cli/output/row_layout.hpp"
#include "tools/cli/writers/hit_writer.hpp"

namespace suffice::cli {

/// The columns after `distance` cost more than formatting the hit.
enum class Column : std::uint8_t {
    query,
    pattern,
    document,
    start,
    end,
    strand,
    distance,
    description,
    cigar,
    text,
    before,
    after,
    line,
    column,
};

inline constexpr std::array column_names{
    Choice{"query", Column::query},     Choice{"document", Column::document},
    Choice{"start", Column::start},     Choice{"end", Column::end},
    Choice{"strand", Column::strand},   Choice{"distance", Column::distance},
    Choice{"pattern", Column::pattern}, Choice{"description", Column::description},
    Choice{"cigar", Column::cigar},     Choice{"text", Column::text},
    Choice{"before", Column::before},   Choice{"after", Column::after},
    Choice{"line", Column::line},       Choice{"column", Column::column}};

inline constexpr std::array default_columns{Column::query, Column::document, Column::start,
                                            Column::end,   Column::strand,   Column::distance};

/// A table with a row for each hit: TSV, BED or JSONL.
struct HitTable {
    Format format = Format::tsv;
    std::vector<Column> columns;  ///< None twice.
    std::uint64_t context = 0;    ///< The width of `before` and `after`.

    [[nodiscard]] RowLayout layout() const;
};

std::unique_ptr<HitWriter> make_column_writer(const WriterContext& context, const HitTable& table);

}  // namespace suffice::cli
