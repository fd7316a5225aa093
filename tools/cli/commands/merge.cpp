#include <suffice/build.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/writing/build_options.hpp"
#include "tools/cli/writing/progress.hpp"

namespace suffice::cli {
namespace {

constexpr Option merged_option{.name = "--output",
                               .letter = 'o',
                               .takes = Takes::path,
                               .value_name = "NEW",
                               .help = "Write a new index, and leave INDEX as it is"};
constexpr Option replace_option{.name = force_option.name, .help = "Replace NEW if it exists"};

void run_merge(const Arguments& arguments) {
    const std::string index = arguments.text(index_option);
    const std::string output = arguments.text(merged_option, index);
    write_and_report("merged", output, build_options(arguments),
                     [&](const BuildOptions& options) { return merge(index, output, options); });
}

}  // namespace

Command merge_command() {
    return {.name = "merge",
            .summary = "Join an index's shards into one file, or into larger shards",
            .example = "genomes.sfx",
            .groups = {{"Index", {index_option, merged_option, shard_size_option, replace_option}},
                       work_group()},
            .run = run_merge};
}

}  // namespace suffice::cli
