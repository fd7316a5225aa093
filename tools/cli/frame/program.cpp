#include "tools/cli/frame/program.hpp"

#include <fmt/core.h>

#include <csignal>
#include <cstdio>
#include <new>

#include <suffice/draft_file.hpp>
#include <suffice/error.hpp>

#include "tools/cli/frame/help.hpp"
#include "tools/cli/frame/parser.hpp"
#include "tools/cli/output/messages.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {
namespace {

constexpr int exit_failure = 1;
constexpr int exit_usage = 2;

const Command& find_command(const Program& program, std::string_view name) {
    for (const CommandGroup& group : program.commands) {
        for (const Command& command : group.commands) {
            if (command.name == name) return command;
        }
    }
    throw ArgumentError(fmt::format("unknown command '{}'", name));
}

/// Adds the command's name to `help_topic` once it is known.
void dispatch(const Program& program, std::span<const std::string> words, std::string& help_topic) {
    const std::string& first = words.front();
    if (first == "--version") {
        OutputFile().write(fmt::format("{} {}\n", program.name, SUFFICE_VERSION));
    } else if (first == "--help" || first == "-h" || first == "help") {
        OutputFile().write(words.size() > 1 ? command_help(program, find_command(program, words[1]))
                                            : program_help(program));
    } else {
        const Command& command = find_command(program, first);
        help_topic += ' ' + first;
        if (const auto arguments = parse_arguments(command, words.subspan(1))) {
            command.run(*arguments);
        } else {
            OutputFile().write(command_help(program, command));
        }
    }
}

}  // namespace

int run_program(const Program& program, const std::vector<std::string>& words) {
    // As errors of write(), these let temporary files be removed and the cause be named.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    remove_temporary_files_on_signals();
    if (words.empty()) {
        std::fputs(program_help(program).c_str(), stderr);
        return exit_usage;
    }
    std::string help_topic(program.name);
    try {
        dispatch(program, words, help_topic);
        return 0;
    } catch (const ClosedPipe&) {
        return 0;
    } catch (const ArgumentError& error) {
        report("error", error.what());
        report("note", fmt::format("see '{} --help'", help_topic));
        return exit_usage;
    } catch (const std::bad_alloc&) {
        report("error", "out of memory; free some, or use fewer --threads");
    } catch (const std::exception& error) {
        report("error", error.what());
    }
    return exit_failure;
}

}  // namespace suffice::cli
