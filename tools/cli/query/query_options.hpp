#pragma once

#include <array>

#include <suffice/query_reader.hpp>
#include <suffice/search_types.hpp>

#include "tools/cli/frame/command.hpp"
#include "tools/cli/output/output_file.hpp"
#include "tools/cli/output/row_layout.hpp"

namespace suffice::cli {

inline constexpr Option patterns_option{
    .name = "PATTERN", .takes = Takes::text, .repeats = true, .help = "A query, and its own name"};
inline constexpr Option queries_option{
    .name = "--queries",
    .letter = 'q',
    .takes = Takes::path,
    .value_name = "FILE",
    .help =
        "Queries as FASTA, FASTQ, one a line, or a table of names and patterns; "
        "- is standard input"};
inline constexpr std::array query_format_names{
    Choice{"auto", QueryFormat::automatic}, Choice{"fasta", QueryFormat::fasta},
    Choice{"fastq", QueryFormat::fastq}, Choice{"lines", QueryFormat::lines},
    Choice{"table", QueryFormat::table}};
inline constexpr Option query_format_option{
    .name = "--query-format",
    .takes = Takes::choice,
    .choices = query_format_names,
    .help = "How to read the query file (default: by its content)"};
inline constexpr Option hex_option{.name = "--hex",
                                   .help = "Patterns are written as hexadecimal bytes"};

inline constexpr std::array method_names{
    Choice{"auto", Method::automatic},     Choice{"backward", Method::backward},
    Choice{"binary", Method::binary},      Choice{"lcp-lr", Method::lcp_lr},
    Choice{"child", Method::child},        Choice{"schemes", Method::schemes},
    Choice{"backtrack", Method::backtrack}};

inline constexpr std::array strand_names{Choice{"both", Strands::both},
                                         Choice{"forward", Strands::forward},
                                         Choice{"reverse", Strands::reverse}};
inline constexpr Option strand_option{.name = "--strand",
                                      .takes = Takes::choice,
                                      .choices = strand_names,
                                      .help = "dna: the strands to search (default: both)"};
inline constexpr Option unmatched_option{
    .name = "--unmatched",
    .takes = Takes::path,
    .value_name = "FILE",
    .help = "Write the queries without a hit here, in the format they came in"};

inline constexpr std::array table_format_names{
    Choice{"tsv", Format::tsv}, Choice{"jsonl", Format::jsonl}, Choice{"pretty", Format::pretty}};
/// For commands whose result is a plain table.
inline constexpr Option table_format_option{.name = "--format",
                                            .takes = Takes::choice,
                                            .choices = table_format_names,
                                            .help = "Default: pretty on a terminal, else tsv"};

/// The index, and where the queries come from.
OptionGroup query_group();
/// What counts as a hit, and how hits are found.
OptionGroup matching_group();

/// Reads the options of matching_group().
SearchOptions search_options(const Arguments& arguments);

Format chosen_format(const Arguments& arguments, const Option& option, const OutputFile& output);

}  // namespace suffice::cli
