#pragma once

#include <vector>

#include "tools/cli/frame/command.hpp"

namespace suffice::cli {

// Each is defined in the file of its name.
Command build_command();
Command search_command();
Command count_command();
Command next_command();
Command extract_command();
Command repeats_command();
Command match_command();
Command info_command();
Command verify_command();
Command dump_command();
Command draw_command();
Command scan_command();
Command align_command();
Command bwt_command();
Command debruijn_command();

/// In the order of the help text.
std::vector<CommandGroup> all_commands();

}  // namespace suffice::cli
