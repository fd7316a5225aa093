#pragma once

#include <array>

#include <suffice/build_types.hpp>
#include <suffice/input.hpp>

#include "tools/cli/frame/option.hpp"

namespace suffice::cli {

inline constexpr std::array alphabet_names{Choice{"dna", Alphabet::dna},
                                           Choice{"protein", Alphabet::protein},
                                           Choice{"bytes", Alphabet::bytes}};
inline constexpr std::array profile_names{Choice{"full", Profile::full}, Choice{"fm", Profile::fm},
                                          Choice{"compact", Profile::compact}};

inline constexpr std::array input_format_names{
    Choice{"auto", InputFormat::automatic}, Choice{"fasta", InputFormat::fasta},
    Choice{"fastq", InputFormat::fastq},    Choice{"text", InputFormat::text},
    Choice{"lines", InputFormat::lines},    Choice{"jsonl", InputFormat::jsonl}};
inline constexpr Option input_format_option{
    .name = "--input-format",
    .takes = Takes::choice,
    .choices = input_format_names,
    .help = "How files are cut into documents (default: FASTA or FASTQ by content, else text)"};
inline constexpr std::array alphabet_choices{Choice{"auto", -1}, alphabet_names[0],
                                             alphabet_names[1], alphabet_names[2]};
inline constexpr Option alphabet_option{.name = "--alphabet",
                                        .takes = Takes::choice,
                                        .choices = alphabet_choices,
                                        .help = "What the letters are (default: detected)"};

inline constexpr Option index_option{
    .name = "INDEX", .takes = Takes::path, .required = true, .help = "An index made by build"};
inline constexpr Option output_option{.name = "--output",
                                      .letter = 'o',
                                      .takes = Takes::path,
                                      .value_name = "FILE",
                                      .help = "Write here instead of to standard output"};
inline constexpr Option threads_option{.name = "--threads",
                                       .takes = Takes::number,
                                       .value_name = "N",
                                       .most = 1024,
                                       .help = "Threads to use (default, or 0: every usable core)"};

}  // namespace suffice::cli
