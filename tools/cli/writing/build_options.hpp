// The options of the commands that write an index.
#pragma once

#include <suffice/build_types.hpp>

#include "tools/cli/frame/command.hpp"
#include "tools/cli/frame/shared_options.hpp"

namespace suffice::cli {

inline constexpr Option inputs_option{
    .name = "INPUT",
    .takes = Takes::path,
    .required = true,
    .repeats = true,
    .help = "A file, compressed or not, or a folder; - is standard input"};
inline constexpr Option profile_option{
    .name = "--profile",
    .takes = Takes::choice,
    .choices = profile_names,
    .help =
        "full (default) holds every table; fm searches in a fraction "
        "of the space; compact is smaller than the text, and slower"};
inline constexpr Option sample_rate_option{
    .name = "--sample-rate",
    .takes = Takes::number,
    .value_name = "N",
    .least = 1,
    .help = "fm, compact: keep every N-th position; larger is smaller and slower"};
inline constexpr Option force_option{.name = "--force", .help = "Replace INDEX if it exists"};
inline constexpr Option shard_size_option{
    .name = "--shard-size",
    .takes = Takes::size,
    .value_name = "SIZE",
    .help = "Cut at document ends into a folder of shards of at most SIZE letters, such as 2G"};

/// The files, and how to read them.
OptionGroup input_group();
/// What does not show in the index: memory, threads and the like.
OptionGroup work_group();

/// Reads those of these options that the command has.
BuildOptions build_options(const Arguments& arguments);

}  // namespace suffice::cli
