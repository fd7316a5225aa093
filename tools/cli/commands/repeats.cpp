#include <fmt/core.h>

#include <initializer_list>
#include <limits>

#include <suffice/repeats.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/query/query_options.hpp"
#include "tools/cli/writers/repeat_tables.hpp"

namespace suffice::cli {
namespace {

constexpr std::uint64_t largest_bound = std::numeric_limits<std::int64_t>::max();

constexpr Option bound_option(std::string_view name, std::string_view value,
                              std::string_view help) {
    return {.name = name,
            .takes = Takes::number,
            .value_name = value,
            .least = 1,
            .most = largest_bound,
            .help = help};
}

constexpr std::array repeat_kind_names{Choice{"pairs", -1}, Choice{"maximal", RepeatKind::maximal},
                                       Choice{"supermaximal", RepeatKind::supermaximal},
                                       Choice{"longest", RepeatKind::longest},
                                       Choice{"frequent", RepeatKind::frequent}};
constexpr Option repeat_kind_option{.name = "--kind",
                                    .takes = Takes::choice,
                                    .choices = repeat_kind_names,
                                    .help = "What to list (default: maximal)"};
constexpr Option repeat_length_option = bound_option(
    "--min-length", "L", "Only repeats this long or longer (default: 1; for pairs and bed, 20)");
constexpr Option kmer_length_option =
    bound_option("--length", "K", "With frequent: a table of the K-mers' counts");
constexpr Option min_count_option = bound_option(
    "--min-count", "P", "Only those with P occurrences or more (default: 2; with --length, 1)");
constexpr Option max_count_option =
    bound_option("--max-count", "Q", "Only those with Q occurrences or fewer");
constexpr Option repeat_strand_option{
    .name = "--strand",
    .takes = Takes::choice,
    .choices = strand_names,
    .help = "dna, for pairs and bed: the strands of the second copy (default: forward)"};
constexpr std::array repeat_format_names{Choice{"tsv", Format::tsv}, Choice{"bed", Format::bed},
                                         Choice{"jsonl", Format::jsonl},
                                         Choice{"pretty", Format::pretty}};
constexpr Option repeat_format_option{
    .name = "--format",
    .takes = Takes::choice,
    .choices = repeat_format_names,
    .help = "bed gives the spans that repeats cover. Default: pretty on a terminal, else tsv"};
constexpr Option brief_option{.name = "--brief",
                              .help = "One position of each repeat, and not its letters"};

void refuse_with(const Arguments& arguments, std::string_view choice,
                 std::initializer_list<Option> options) {
    for (const Option& option : options) {
        if (arguments.has(option)) {
            throw ArgumentError(fmt::format("{} does not go with {}", option.name, choice));
        }
    }
}

Strands repeat_strands(const Arguments& arguments) {
    return arguments.choice<Strands>(repeat_strand_option).value_or(Strands::forward);
}

void list_spans(const Arguments& arguments, const RepeatTable& table) {
    refuse_with(arguments, "--format bed", {kmer_length_option, max_count_option, brief_option});
    const std::string kind = arguments.text(repeat_kind_option);
    if (kind == "supermaximal" || kind == "longest") {
        throw ArgumentError(fmt::format(
            "--format bed covers all repeats of --min-length or more; leave out --kind {}", kind));
    }
    const RepeatedSpanOptions defaults;
    write_spans(table, {.min_length = arguments.number(repeat_length_option, defaults.min_length),
                        .min_count = arguments.number(min_count_option, defaults.min_count),
                        .strands = repeat_strands(arguments),
                        .threads = arguments.small_number(threads_option)});
}

void list_pairs(const Arguments& arguments, const RepeatTable& table) {
    refuse_with(arguments, "--kind pairs",
                {kmer_length_option, min_count_option, max_count_option, brief_option});
    write_pairs(table,
                {.min_length = arguments.number(repeat_length_option, PairOptions{}.min_length),
                 .strands = repeat_strands(arguments),
                 .threads = arguments.small_number(threads_option)});
}

void list_strings(const Arguments& arguments, const RepeatTable& table) {
    if (repeat_strands(arguments) != Strands::forward) {
        throw ArgumentError("only --kind pairs and --format bed cover the reverse strand");
    }
    RepeatOptions options;
    options.kind = arguments.choice<RepeatKind>(repeat_kind_option).value_or(options.kind);
    options.min_length = arguments.number(repeat_length_option, options.min_length);
    options.min_count = arguments.number(min_count_option, options.min_count);
    options.max_count = arguments.number(max_count_option, options.max_count);
    options.all_occurrences = options.kind != RepeatKind::frequent && !arguments.has(brief_option);
    if (!arguments.has(kmer_length_option)) return write_repeats(table, options);

    if (options.kind != RepeatKind::frequent) throw ArgumentError("--length needs --kind frequent");
    refuse_with(arguments, "--length", {repeat_length_option, brief_option});
    options.min_length = options.max_length = arguments.number(kmer_length_option);
    options.min_count = arguments.number(min_count_option, 1);
    write_kmers(table, options);
}

void run_repeats(const Arguments& arguments) {
    const Index index = Index::open(arguments.text(index_option));
    OutputFile output(arguments.text(output_option), arguments.texts(index_option));
    const RepeatTable table{index, chosen_format(arguments, repeat_format_option, output), output};
    if (table.format == Format::bed) {
        list_spans(arguments, table);
    } else if (arguments.text(repeat_kind_option) == "pairs") {
        list_pairs(arguments, table);
    } else {
        list_strings(arguments, table);
    }
    output.finish();
}

}  // namespace

Command repeats_command() {
    return {
        .name = "repeats",
        .summary = "List what the text repeats, or count its k-mers",
        .example = "genome.sfx --kind pairs --min-length 200 --strand both",
        .groups = {{"Repeats",
                    {index_option, repeat_kind_option, repeat_length_option, min_count_option,
                     max_count_option, kmer_length_option, repeat_strand_option, threads_option}},
                   {"Output", {output_option, repeat_format_option, brief_option}}},
        .run = run_repeats};
}

}  // namespace suffice::cli
