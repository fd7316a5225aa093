#include <fmt/core.h>

#include <algorithm>
#include <vector>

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
                              .help = "Only this table, a value a line"};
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

/// Spells the start of any suffix.
class SuffixSpeller {
public:
    explicit SuffixSpeller(const Index& index) : index_(index) {
        for (std::uint64_t number = 0; number < index.document_count(); ++number) {
            starts_.push_back(starts_.back() + index.document(number).length + 1);
        }
    }

    void append(Buffer& out, std::uint64_t position) const {
        constexpr std::uint64_t most_letters = 40;
        const auto next = std::upper_bound(starts_.begin(), starts_.end() - 1, position);
        const std::uint64_t length = *next - next[-1] - 1;
        const std::uint64_t start = std::min(position - next[-1], length);
        const std::uint64_t end = std::min(start + most_letters, length);
        for (const unsigned char letter : index_.extract(next - starts_.begin() - 1, start, end)) {
            append_bwt_entry(out, letter);
        }
        out.append(end == length ? "$" : "...");
    }

private:
    const Index& index_;
    std::vector<std::uint64_t> starts_{0};
};

void dump_side_by_side(const Index& index, Range rows, OutputFile& output) {
    constexpr std::uint64_t piece = 1 << 12;
    const bool has_child = index.info().profile == Profile::full;
    const SuffixSpeller suffixes(index);
    Buffer out("#row\tpos\tlcp\tchild\tbwt\tsuffix\n");
    for (std::uint64_t first = rows.start; first < rows.end; first += piece) {
        const auto column = [&](Table table) {
            return index.table(table, first, std::min(rows.end, first + piece));
        };
        const auto pos = column(Table::pos);
        const auto lcp = column(Table::lcp);
        const auto child = has_child ? column(Table::child) : std::vector<std::uint64_t>();
        const auto bwt = column(Table::bwt);
        for (std::size_t at = 0; at < pos.size(); ++at) {
            out.append(fmt::format("{}\t{}\t{}\t{}\t", first + at, pos[at], lcp[at],
                                   has_child ? std::to_string(child[at]) : "-"));
            append_bwt_entry(out, bwt[at]);
            out.append('\t');
            suffixes.append(out, pos[at]);
            out.append('\n');
        }
        output.write_if_full(out);
    }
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
    if (!arguments.has(table_option)) {
        dump_side_by_side(index, chosen_rows(arguments, info.letters + info.documents), output);
    } else if (arguments.text(table_option) == "documents") {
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
            .summary = "Print an index's tables side by side, or one of them",
            .example = "genome.sfx --table lcp --rows 0-20",
            .groups = {{"Arguments", {index_option, table_option, rows_option, output_option}}},
            .run = run_dump};
}

}  // namespace suffice::cli
