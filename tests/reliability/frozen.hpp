#pragma once

#include <filesystem>
#include <string>

#include "format/layout.hpp"

namespace suffice::testing {

/// A tiny index of today's format, such as "dna-fm.sfx", or its input, such as "dna.txt".
inline std::filesystem::path frozen(const std::string& name) {
    return std::filesystem::path(SUFFICE_FROZEN_DIR) / std::to_string(format::version) / name;
}

}  // namespace suffice::testing
