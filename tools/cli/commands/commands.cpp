#include "tools/cli/commands/commands.hpp"

namespace suffice::cli {

std::vector<CommandGroup> all_commands() {
    return {
        {"Build and search",
         {build_command(), search_command(), count_command(), next_command(), extract_command()}},
        {"Change an index", {add_command(), merge_command()}},
        {"Repeats and matches", {repeats_command(), match_command()}},
        {"Inspect an index", {info_command(), verify_command(), dump_command(), draw_command()}},
        {"Without an index", {scan_command(), align_command(), bwt_command(), debruijn_command()}},
    };
}

}  // namespace suffice::cli
