#include <fmt/core.h>

#include <exception>
#include <filesystem>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/output/output_file.hpp"
#include "tools/manual/writers.hpp"

namespace suffice::manual {
namespace {

void write_files(const std::filesystem::path& folder) {
    const cli::Program program = cli::suffice_program();
    const auto write = [&](const char* name, const std::string& content) {
        cli::OutputFile file((folder / name).string(), {});
        file.write(content);
        file.finish();
    };
    std::filesystem::create_directories(folder);
    write("suffice.1", man_page(program));
    write("suffice.bash", bash_completion(program));
    write("suffice.zsh", zsh_completion(program));
    write("suffice.fish", fish_completion(program));
}

}  // namespace
}  // namespace suffice::manual

int main(int argc, char** argv) {
    if (argc != 2) {
        fmt::print(stderr, "usage: {} FOLDER\n", argv[0]);
        return 2;
    }
    try {
        suffice::manual::write_files(argv[1]);
        return 0;
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}: {}\n", argv[0], error.what());
        return 1;
    }
}
