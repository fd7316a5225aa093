#pragma once

#include <filesystem>
#include <vector>

#include <suffice/build_types.hpp>
#include <suffice/error.hpp>

namespace suffice {

/// Indexes files and folders (`-` is standard input) into one file. The same input and options
/// give the same bytes. If it throws, `output` is as it was before and no other file is left.
BuildSummary build(const std::vector<std::filesystem::path>& inputs,
                   const std::filesystem::path& output, const BuildOptions& options = {});

}  // namespace suffice
