#pragma once

#include <string>

#include "tools/cli/frame/command.hpp"

namespace suffice::cli {

/// The command's name, positional arguments and required flags.
std::string synopsis(const Command& command);
/// How the option is written, such as "-e, --edits K".
std::string option_term(const Option& option);
/// What it does.
std::string option_text(const Option& option);

std::string program_help(const Program& program);
std::string command_help(const Program& program, const Command& command);

}  // namespace suffice::cli
