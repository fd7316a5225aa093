#pragma once

#include <cerrno>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>

#include <suffice/error.hpp>

namespace suffice::format {

/// Throws "PATH: cannot ACTION: REASON".
[[noreturn]] inline void throw_system_error(const std::filesystem::path& path,
                                            std::string_view action, int code = errno) {
    throw IoError(path.string() + ": cannot " + std::string(action) + ": " +
                  std::generic_category().message(code));
}

[[noreturn]] inline void throw_exists(const std::filesystem::path& path) {
    throw IoError(path.string() +
                  ": already exists; choose another name, or replace it with --force");
}

}  // namespace suffice::format
