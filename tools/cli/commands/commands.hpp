#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include <suffice/build_types.hpp>

#include "tools/cli/frame/command.hpp"

namespace suffice::cli {

// Each is defined in the file of its name.
Command build_command();
Command add_command();
Command merge_command();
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

// The bodies of build, search and count, for a program that spreads their work over processes.
class SearchJob;
using Builder =
    std::function<BuildSummary(const std::vector<std::filesystem::path>& inputs,
                               const std::filesystem::path& output, const BuildOptions& options)>;
void run_build_with(const Arguments& arguments, const Builder& builder, bool speaks);
void answer_search(SearchJob& job, const Arguments& arguments);
void answer_count(SearchJob& job, const Arguments& arguments);

/// With all commands, in the order of the help text.
Program suffice_program();

}  // namespace suffice::cli
