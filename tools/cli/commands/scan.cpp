#include <fmt/core.h>

#include <suffice/classic.hpp>
#include <suffice/error.hpp>
#include <suffice/scan.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/messages.hpp"
#include "tools/cli/output/spool.hpp"
#include "tools/cli/query/query_options.hpp"
#include "tools/cli/query/query_source.hpp"

namespace suffice::cli {
namespace {

constexpr Option scanned_option{
    .name = "FILE",
    .takes = Takes::path,
    .required = true,
    .help = "A file, compressed or not, or a folder; - is standard input"};
constexpr std::array scan_method_names{Choice{"kmp", ScanMethod::kmp},
                                       Choice{"naive", ScanMethod::naive}};
constexpr Option scan_method_option{
    .name = "--method",
    .takes = Takes::choice,
    .choices = scan_method_names,
    .help = "Knuth-Morris-Pratt (default), or a try at every start"};
constexpr std::array scan_format_names{table_format_names[0], Choice{"bed", Format::bed},
                                       table_format_names[1], table_format_names[2]};
constexpr Option scan_format_option{.name = "--format",
                                    .takes = Takes::choice,
                                    .choices = scan_format_names,
                                    .help = table_format_option.help};
constexpr Option explain_option{
    .name = "--explain", .help = "Report each pattern's borders and comparisons on standard error"};

ScanOptions scan_options(const Arguments& arguments) {
    ScanOptions options{.on_warning = warn};
    if (arguments.text(alphabet_option) != "auto")
        options.alphabet = arguments.choice<Alphabet>(alphabet_option);
    options.input.format =
        arguments.choice<InputFormat>(input_format_option).value_or(options.input.format);
    options.strands = arguments.choice<Strands>(strand_option).value_or(options.strands);
    options.method = arguments.choice<ScanMethod>(scan_method_option).value_or(options.method);
    return options;
}

void append_scan_row(Buffer& out, const RowLayout& layout, Format format, std::string_view query,
                     std::string_view document, const Hit& hit) {
    const std::string_view strand = hit.strand == Strand::forward ? "+" : "-";
    const std::uint64_t distance = hit.distance;
    if (format == Format::bed) {
        layout.append_row(out, {document, hit.start, hit.end, query, distance, strand});
    } else {
        layout.append_row(out, {query, document, hit.start, hit.end, strand, distance});
    }
}

void explain(std::string_view name, std::string_view pattern, std::uint64_t comparisons,
             std::uint64_t letters) {
    const std::vector<std::size_t> table = border_table(pattern);
    std::string entries;
    for (const std::size_t entry : table) entries += fmt::format(" {}", entry);
    std::vector<std::size_t> longest_first{table.back()};
    while (longest_first.back() > 0) longest_first.push_back(table[longest_first.back() - 1]);
    std::string borders;
    for (auto length = longest_first.rbegin(); length != longest_first.rend(); ++length) {
        borders += fmt::format("{}{}", borders.empty() ? "" : ", ", *length);
    }
    report("note",
           fmt::format("{}: borders {}; border table{}; {} for {}", quoted_name(name), borders,
                       entries, counted(comparisons, "comparison"), counted(letters, "letter")));
}

void run_scan(const Arguments& arguments) {
    const auto names = arguments.texts(patterns_option);
    if (names.empty()) throw ArgumentError("there is nothing to search for; give a PATTERN");
    const ScanOptions options = scan_options(arguments);
    std::vector<std::string> patterns;
    for (const std::string& name : names) {
        patterns.push_back(pattern_letters(name, options.alphabet.value_or(Alphabet::bytes),
                                           arguments.has(hex_option)));
    }
    OutputFile output(arguments.text(output_option), arguments.texts(scanned_option));
    const Format format = chosen_format(arguments, scan_format_option, output);
    const RowLayout layout(format, std::array<Heading, 6>{{{"query", true},
                                                           {"document", true},
                                                           {"start"},
                                                           {"end"},
                                                           {"strand", true},
                                                           {"distance"}}});

    Spool spool(output, patterns.size());
    spool.add(0, layout.header());
    Buffer rows;
    const ScanSummary summary =
        scan(arguments.text(scanned_option), patterns, options,
             [&](std::size_t pattern, std::string_view document, std::span<const Hit> hits) {
                 rows.clear();
                 for (const Hit& hit : hits)
                     append_scan_row(rows, layout, format, names[pattern], document, hit);
                 spool.add(pattern, rows.view());
             });
    spool.finish();
    output.finish();
    if (!arguments.has(explain_option)) return;
    for (std::size_t at = 0; at < patterns.size(); ++at) {
        explain(names[at], patterns[at], summary.comparisons[at], summary.letters);
    }
}

}  // namespace

Command scan_command() {
    return {.name = "scan",
            .summary = "Find exact occurrences in a file that has no index",
            .example = "genome.fa.gz GAATTC GGATCC",
            .groups = {{"Input",
                        {scanned_option, patterns_option, input_format_option, alphabet_option,
                         hex_option}},
                       {"Matching", {strand_option, scan_method_option}},
                       {"Output", {output_option, scan_format_option, explain_option}}},
            .run = run_scan};
}

}  // namespace suffice::cli
