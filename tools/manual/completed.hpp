// What the completions of all shells offer.
#pragma once

#include <vector>

#include "tools/cli/frame/command.hpp"

namespace suffice::manual {

inline std::vector<cli::Command> commands_of(const cli::Program& program) {
    std::vector<cli::Command> commands;
    for (const cli::CommandGroup& group : program.commands) {
        commands.insert(commands.end(), group.commands.begin(), group.commands.end());
    }
    return commands;
}

/// With --help, which the parser adds to every command.
inline std::vector<cli::Option> offered_options(const cli::Command& command) {
    std::vector<cli::Option> options = command.options();
    options.push_back({.name = "--help", .letter = 'h', .help = "List the command's options"});
    return options;
}

/// An argument such as TEXT|INDEX is text to the parser, but may name a file.
inline bool takes_file(const cli::Option& option) {
    return option.takes == cli::Takes::path || option.name.ends_with("|INDEX");
}

}  // namespace suffice::manual
