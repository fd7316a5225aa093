#include "tools/cli/query/query_options.hpp"

#include <limits>

#include <suffice/error.hpp>

#include "tools/cli/frame/shared_options.hpp"

namespace suffice::cli {
namespace {

constexpr Option mismatches_option{.name = "--mismatches",
                                   .letter = 'm',
                                   .takes = Takes::number,
                                   .value_name = "K",
                                   .help = "Allow up to K substitutions"};
constexpr Option edits_option{.name = "--edits",
                              .letter = 'e',
                              .takes = Takes::number,
                              .value_name = "K",
                              .help = "Allow up to K substitutions, insertions and deletions"};
constexpr Option all_starts_option{
    .name = "--all-starts", .help = "With --edits: every start within reach, not one a site"};
constexpr Option iupac_option{.name = "--iupac",
                              .help = "dna: a query's code matches the bases it stands for"};
constexpr Option ignore_case_option{.name = "--ignore-case",
                                    .help = "bytes: ASCII letters match in either case"};
constexpr Option equate_il_option{.name = "--equate-il",
                                  .help = "protein: I and L match each other"};
constexpr Option exact_prefix_option{.name = "--exact-prefix",
                                     .takes = Takes::number,
                                     .value_name = "N",
                                     .help = "No error in the query's first N letters"};
constexpr Option exact_suffix_option{.name = "--exact-suffix",
                                     .takes = Takes::number,
                                     .value_name = "N",
                                     .help = "No error in the query's last N letters"};
constexpr Option best_option{.name = "--best", .help = "Only each query's hits of least distance"};
constexpr Option max_hits_option{.name = "--max-hits",
                                 .takes = Takes::number,
                                 .value_name = "N",
                                 .least = 1,
                                 .most = std::numeric_limits<std::int64_t>::max(),
                                 .help = "Only each query's first N hits; names the queries cut"};
constexpr Option method_option{.name = "--method",
                               .takes = Takes::choice,
                               .value_name = "NAME",
                               .choices = method_names,
                               .help = "The algorithm; all give the same hits"};

}  // namespace

OptionGroup query_group() {
    return {"Queries",
            {index_option, patterns_option, queries_option, query_format_option, hex_option}};
}

OptionGroup matching_group() {
    return {"Matching",
            {mismatches_option, edits_option, all_starts_option, strand_option, iupac_option,
             ignore_case_option, equate_il_option, exact_prefix_option, exact_suffix_option,
             best_option, max_hits_option, method_option, threads_option}};
}

SearchOptions search_options(const Arguments& arguments) {
    if (arguments.has(mismatches_option) && arguments.has(edits_option)) {
        throw ArgumentError(
            "--mismatches and --edits exclude each other; edits include mismatches");
    }
    if (arguments.has(all_starts_option) && !arguments.has(edits_option)) {
        throw ArgumentError("--all-starts needs --edits");
    }
    const std::uint32_t edits = arguments.small_number(edits_option);
    return {.mismatches = arguments.small_number(mismatches_option),
            .edits = edits,
            .all_starts = edits > 0 && arguments.has(all_starts_option),
            .strands = arguments.choice<Strands>(strand_option).value_or(Strands::both),
            .method = arguments.choice<Method>(method_option).value_or(Method::automatic),
            .iupac = arguments.has(iupac_option),
            .ignore_case = arguments.has(ignore_case_option),
            .equate_il = arguments.has(equate_il_option),
            .exact_prefix = arguments.small_number(exact_prefix_option),
            .exact_suffix = arguments.small_number(exact_suffix_option),
            .best = arguments.has(best_option),
            .max_hits = arguments.number(max_hits_option)};
}

Format chosen_format(const Arguments& arguments, const Option& option, const OutputFile& output) {
    return arguments.choice<Format>(option).value_or(output.is_terminal() ? Format::pretty
                                                                          : Format::tsv);
}

}  // namespace suffice::cli
