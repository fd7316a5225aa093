#pragma once

#include <filesystem>
#include <vector>

#include <suffice/build_types.hpp>

#include "engine/build/collection.hpp"
#include "engine/build/strategy.hpp"

namespace suffice::building {

/// Builds one file from any source of documents.
BuildSummary build_index(DocumentSource source, const std::filesystem::path& output,
                         const BuildOptions& options, Forcing forcing = {});

/// See suffice::build.
BuildSummary build_index(const std::vector<std::filesystem::path>& inputs,
                         const std::filesystem::path& output, const BuildOptions& options,
                         Forcing forcing = {});

}  // namespace suffice::building
