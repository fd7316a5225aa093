#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <suffice/build_types.hpp>

#include "engine/build/collection.hpp"
#include "engine/build/strategy.hpp"

namespace suffice::building {

/// Throws ArgumentError.
void check_arguments(const std::filesystem::path& output, const BuildOptions& options);

/// "FIRST and 2 more", for messages.
std::string name_of(const std::vector<text::InputFile>& files);

/// The documents of one file or more. The source refers to `options`.
DocumentSource source_of(std::vector<text::InputFile> files, const BuildOptions& options);

/// Builds one file from any source of documents.
BuildSummary build_index(DocumentSource source, const std::filesystem::path& output,
                         const BuildOptions& options, Forcing forcing = {});

/// See suffice::build.
BuildSummary build_index(const std::vector<std::filesystem::path>& inputs,
                         const std::filesystem::path& output, const BuildOptions& options,
                         Forcing forcing = {});

}  // namespace suffice::building
