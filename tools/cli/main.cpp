#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/program.hpp"

int main(int argc, char** argv) {
    return suffice::cli::run_program(suffice::cli::suffice_program(), {argv + 1, argv + argc});
}
