#pragma once

#include <array>

#include <suffice/build_types.hpp>
#include <suffice/input.hpp>

#include "tools/cli/frame/option.hpp"

namespace suffice::cli {

inline constexpr std::array alphabet_names{Choice{"dna", Alphabet::dna},
                                           Choice{"protein", Alphabet::protein},
                                           Choice{"bytes", Alphabet::bytes}};
inline constexpr std::array profile_names{Choice{"full", Profile::full}, Choice{"fm", Profile::fm}};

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
