#pragma once

#include <string>

#include "tools/cli/frame/command.hpp"

namespace suffice::cli {

std::string program_help(const Program& program);
std::string command_help(const Program& program, const Command& command);

}  // namespace suffice::cli
