#include <fmt/core.h>

#include <algorithm>

#include <suffice/index.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/output_file.hpp"
#include "tools/cli/output/row_layout.hpp"

namespace suffice::cli {
namespace {

constexpr std::array table_names{Choice{"pos", Table::pos},   Choice{"lcp", Table::lcp},
                                 Choice{"rank", Table::rank}, Choice{"child", Table::child},
                                 Choice{"bwt", Table::bwt},   Choice{"documents", -1}};
constexpr Option table_option{.name = "--table",
                              .takes = Takes::choice,
                              .value_name = "NAME",
                              .choices = table_names,
                              .required = true,
                              .help = "The table"};
constexpr Option rows_option{.name = "--rows",
                             .takes = Takes::text,
                             .value_name = "A-B",
                             .help = "Only rows from A up to but without B, counting from 0"};

Range chosen_rows(const Arguments& arguments, std::uint64_t rows) {
    if (!arguments.has(rows_option)) return {0, rows};
    const auto range = parse_range(arguments.text(rows_option));
    if (!range || range->start > range->end || range->start > rows) {
        throw ArgumentError(fmt::format("--rows takes a range within 0-{}, not '{}'", rows,
                                        arguments.text(rows_option)));
    }
    return {range->start, std::min(range->end, rows)};
}

/// `$` is a terminator, and so a dollar sign of the text is escaped.
void append_bwt_entry(Buffer& out, std::uint64_t entry) {
    if (entry == terminator_entry) return out.append('$');
    if (entry == '$') return out.append("\\x24");
    const char letter = static_cast<char>(entry);
    append_escaped(out, {&letter, 1}, Escape::tsv);
}

void dump_table(const Index& index, Table table, Range rows, OutputFile& output) {
    constexpr std::uint64_t piece = 1 << 15;
    Buffer out;
    do {  // Even no rows show whether the profile has the table.
        const std::uint64_t end = std::min(rows.end, rows.start + piece);
        for (const std::uint64_t entry : index.table(table, rows.start, end)) {
            if (table == Table::bwt) {
                append_bwt_entry(out, entry);
            } else {
                out.append_number(entry);
            }
            out.append('\n');
        }
        output.write_if_full(out);
        rows.start = end;
    } while (rows.start < rows.end);
    output.write(out.view());
}

void dump_documents(const Index& index, Range rows, OutputFile& output) {
    const RowLayout layout(Format::tsv,
                           std::array{Heading{"name", true}, Heading{"length", false}});
    Buffer out;
    for (std::uint64_t number = rows.start; number < rows.end; ++number) {
        const Document document = index.document(number);
        layout.append_row(out, {document.name, document.length});
        output.write_if_full(out);
    }
    output.write(out.view());
}

void run_dump(const Arguments& arguments) {
    const Index index = Index::open(arguments.text(index_option));
    const IndexInfo info = index.info();
    OutputFile output(arguments.text(output_option), arguments.texts(index_option));
    if (arguments.text(table_option) == "documents") {
        dump_documents(index, chosen_rows(arguments, info.documents), output);
    } else {
        dump_table(index, *arguments.choice<Table>(table_option),
                   chosen_rows(arguments, info.letters + info.documents), output);
    }
    output.finish();
}

}  // namespace

Command dump_command() {
    return {.name = "dump",
            .summary = "Print one of an index's tables, a value a line",
            .example = "genome.sfx --table lcp --rows 0-20",
            .groups = {{"Arguments", {index_option, table_option, rows_option, output_option}}},
            .run = run_dump};
}

}  // namespace suffice::cli
