#include <suffice/classic.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {
namespace {

constexpr Option letters_option{.name = "--letters",
                                .takes = Takes::text,
                                .value_name = "LETTERS",
                                .help = "The alphabet, each letter once (default: ACGT)"};
constexpr Option order_option{.name = "--order",
                              .takes = Takes::number,
                              .value_name = "K",
                              .required = true,
                              .help = "The length of the strings that occur once"};
constexpr Option cyclic_option{
    .name = "--cyclic",
    .help = "As a ring: without the last K - 1 letters, which repeat the first"};

void run_debruijn(const Arguments& arguments) {
    OutputFile output(arguments.text(output_option));
    output.write(de_bruijn(arguments.text(letters_option, "ACGT"),
                           arguments.small_number(order_option), arguments.has(cyclic_option)));
    output.write("\n");
    output.finish();
}

}  // namespace

Command debruijn_command() {
    return {.name = "debruijn",
            .summary = "Print a sequence that holds every K-mer exactly once",
            .example = "--letters ACGT --order 3",
            .groups = {{"Arguments", {letters_option, order_option, cyclic_option, output_option}}},
            .run = run_debruijn};
}

}  // namespace suffice::cli
