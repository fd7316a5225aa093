#include <suffice/build.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/output/output_file.hpp"
#include "tools/cli/writing/build_options.hpp"
#include "tools/cli/writing/progress.hpp"

namespace suffice::cli {
namespace {

constexpr Option new_index_option{.name = "--output",
                                  .letter = 'o',
                                  .takes = Takes::path,
                                  .value_name = "INDEX",
                                  .required = true,
                                  .help = "The file or folder to make, by custom ending in .sfx"};

void run_build(const Arguments& arguments) {
    run_build_with(
        arguments, [](const auto&... given) { return build(given...); }, true);
}

}  // namespace

void run_build_with(const Arguments& arguments, const Builder& builder, bool speaks) {
    const BuildOptions options = build_options(arguments);
    const auto inputs = arguments.texts(inputs_option);
    const std::string output = arguments.text(new_index_option);
    if (output == "-") throw ArgumentError("an index cannot go to standard output; name a file");
    refuse_to_overwrite(output, inputs);
    const auto work = [&](const BuildOptions& with_handlers) {
        return builder({inputs.begin(), inputs.end()}, output, with_handlers);
    };
    write_and_report("built", output, options, work, speaks);
}

Command build_command() {
    return {.name = "build",
            .summary = "Index genomes, proteins or any files",
            .example = "genome.fa.gz -o genome.sfx",
            .groups = {input_group(),
                       {"Index",
                        {new_index_option, profile_option, sample_rate_option, shard_size_option,
                         force_option}},
                       work_group()},
            .run = run_build};
}

}  // namespace suffice::cli
