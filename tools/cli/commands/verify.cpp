#include <suffice/index.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/escape.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {
namespace {

constexpr Option deep_option{.name = "--deep", .help = "Also check every table against the text"};

void run_verify(const Arguments& arguments) {
    const std::string path = arguments.text(index_option);
    Index::open(path).verify({.deep = arguments.has(deep_option)});
    Buffer verdict;
    append_escaped(verdict, path, Escape::display);
    verdict.append(": ok\n");
    OutputFile().write(verdict.view());
}

}  // namespace

Command verify_command() {
    return {.name = "verify",
            .summary = "Check every byte of an index against its checksums",
            .example = "genome.sfx --deep",
            .groups = {{"Arguments", {index_option, deep_option}}},
            .run = run_verify};
}

}  // namespace suffice::cli
