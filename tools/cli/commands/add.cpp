#include <suffice/build.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/writing/build_options.hpp"
#include "tools/cli/writing/progress.hpp"

namespace suffice::cli {
namespace {

void run_add(const Arguments& arguments) {
    const std::string index = arguments.text(index_option);
    const auto inputs = arguments.texts(inputs_option);
    write_and_report("added", index, build_options(arguments), [&](const BuildOptions& options) {
        return add(index, {inputs.begin(), inputs.end()}, options);
    });
}

}  // namespace

Command add_command() {
    return {.name = "add",
            .summary = "Append documents to an index, without rebuilding it",
            .example = "genomes.sfx new_strain.fa.gz",
            .groups = {{"Index", {index_option, shard_size_option}}, input_group(), work_group()},
            .run = run_add};
}

}  // namespace suffice::cli
