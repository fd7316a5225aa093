#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

#include <suffice/build_types.hpp>

namespace suffice::building {

/// How wide the builder's suffix array is. The file does not depend on it.
enum class EntryWidth : std::uint8_t {
    least,  ///< 32 bits if the text allows.
    wide,   ///< 64 bits, so that tests reach that path with small texts.
};

/// See suffice::build.
BuildSummary build_index(const std::vector<std::filesystem::path>& inputs,
                         const std::filesystem::path& output, const BuildOptions& options,
                         EntryWidth width = EntryWidth::least);

}  // namespace suffice::building
