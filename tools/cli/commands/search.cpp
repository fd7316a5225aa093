#include <algorithm>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/query/query_options.hpp"
#include "tools/cli/query/search_workers.hpp"
#include "tools/cli/writers/column_writer.hpp"
#include "tools/cli/writers/pretty_writer.hpp"
#include "tools/cli/writers/sam_writer.hpp"

namespace suffice::cli {
namespace {

constexpr std::array hit_format_names{Choice{"tsv", Format::tsv}, Choice{"bed", Format::bed},
                                      Choice{"sam", Format::sam}, Choice{"jsonl", Format::jsonl},
                                      Choice{"pretty", Format::pretty}};
constexpr Option hit_format_option{.name = "--format",
                                   .takes = Takes::choice,
                                   .choices = hit_format_names,
                                   .help = table_format_option.help};
constexpr Option columns_option{.name = "--columns",
                                .takes = Takes::text,
                                .value_name = "A,B,...",
                                .choices = column_names,
                                .help = "For tsv and jsonl; by default the first six of"};
constexpr Option context_option{.name = "--context",
                                .takes = Takes::number,
                                .value_name = "N",
                                .help = "Show N letters of text on each side of a hit"};
constexpr std::uint64_t default_context = 20;

std::vector<Column> parse_columns(std::string_view list) {
    std::vector<Column> columns;
    for (std::size_t start = 0; start <= list.size();) {
        const std::string_view name = list.substr(start, list.find(',', start) - start);
        const auto column = static_cast<Column>(parse_choice(columns_option, name));
        if (std::ranges::count(columns, column) > 0) {
            throw ArgumentError("--columns names '" + std::string(name) + "' twice; keep one");
        }
        columns.push_back(column);
        start += name.size() + 1;
    }
    return columns;
}

HitTable hit_table(const Arguments& arguments, Format format) {
    if (format == Format::bed) {
        return {format, parse_columns("document,start,end,query,distance,strand"), 0};
    }
    HitTable table{format, {default_columns.begin(), default_columns.end()}, 0};
    if (arguments.has(columns_option))
        table.columns = parse_columns(arguments.text(columns_option));
    const auto has = [&](Column column) { return std::ranges::count(table.columns, column) > 0; };
    if (has(Column::before) || has(Column::after)) {
        table.context = arguments.number(context_option, default_context);
    } else if (arguments.has(context_option)) {
        table.context = arguments.number(context_option);
        for (const Column column : {Column::before, Column::text, Column::after}) {
            if (!has(column)) table.columns.push_back(column);
        }
    }
    return table;
}

Format hit_format(const Arguments& arguments, const OutputFile& output) {
    if (arguments.has(columns_option) && !arguments.has(hit_format_option)) return Format::tsv;
    const Format format = chosen_format(arguments, hit_format_option, output);
    if (arguments.has(columns_option) && format != Format::tsv && format != Format::jsonl) {
        throw ArgumentError("--columns needs --format tsv or jsonl");
    }
    if (arguments.has(context_option) && (format == Format::bed || format == Format::sam)) {
        throw ArgumentError("--context needs --format tsv, jsonl or pretty");
    }
    return format;
}

void run_search(const Arguments& arguments) {
    SearchJob job(arguments);
    answer_search(job, arguments);
}

}  // namespace

void answer_search(SearchJob& job, const Arguments& arguments) {
    const Format format = hit_format(arguments, job.output());
    if (format == Format::sam) {
        write_hits(job, sam_header(job.index()).view(), make_sam_writer);
    } else if (format == Format::pretty) {
        PrettyStyle style{.colour = job.output().shows_colour(), .context = {}};
        if (arguments.has(context_option)) style.context = arguments.number(context_option);
        write_hits(job, "", [&](const WriterContext& context) {
            return make_pretty_writer(context, style);
        });
    } else {
        const HitTable table = hit_table(arguments, format);
        write_hits(job, table.layout().header(), [&](const WriterContext& context) {
            return make_column_writer(context, table);
        });
    }
}

Command search_command() {
    return {.name = "search",
            .summary = "Find every exact or approximate occurrence of each query",
            .example = "genome.sfx -q reads.fastq.gz --edits 3 --best --format sam",
            .groups = {query_group(),
                       matching_group(),
                       {"Output",
                        {output_option, hit_format_option, columns_option, context_option,
                         unmatched_option}}},
            .run = run_search};
}

}  // namespace suffice::cli
