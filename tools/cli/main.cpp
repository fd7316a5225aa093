#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/program.hpp"

int main(int argc, char** argv) {
    const suffice::cli::Program program{
        .name = "suffice",
        .summary = "Build a full-text index once, then search it exactly or approximately.",
        .commands = suffice::cli::all_commands()};
    return suffice::cli::run_program(program, {argv + 1, argv + argc});
}
