#pragma once

#include <string>
#include <vector>

#include "tools/cli/frame/command.hpp"

namespace suffice::cli {

/// Runs the command that `words` name, and reports any error. Returns the exit status: 0 on
/// success, 1 on failure, 2 on wrong usage.
int run_program(const Program& program, const std::vector<std::string>& words);

}  // namespace suffice::cli
