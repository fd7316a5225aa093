#include "tools/cli/commands/commands.hpp"

namespace suffice::cli {

Program suffice_program() {
    const std::vector<CommandGroup> commands{
        {"Build and search",
         {build_command(), search_command(), count_command(), next_command(), extract_command()}},
        {"Change an index", {add_command(), merge_command()}},
        {"Repeats and matches", {repeats_command(), match_command()}},
        {"Inspect an index", {info_command(), verify_command(), dump_command(), draw_command()}},
        {"Without an index", {scan_command(), align_command(), bwt_command(), debruijn_command()}},
    };
    return {.name = "suffice",
            .summary = "Build a full-text index once, then search it exactly or approximately.",
            .commands = commands};
}

}  // namespace suffice::cli
