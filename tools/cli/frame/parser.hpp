#pragma once

#include <optional>
#include <span>
#include <string>

#include "tools/cli/frame/command.hpp"

namespace suffice::cli {

/// Reads the words after a command's name. Gives nothing if they ask for help, and throws
/// ArgumentError if they do not fit the command.
std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words);

}  // namespace suffice::cli
