#pragma once

#include <filesystem>

#include <suffice/input.hpp>

namespace suffice::shards {

/// Keeps other writers off the file or folder at a path; readers take no lock. It is the kernel's
/// lock on that very inode, so it needs no file of its own and ends with its process.
class PathLock {
public:
    /// Waits for the lock, with a warning, and follows the path if its holder replaces the inode.
    /// Throws IoError.
    PathLock(const std::filesystem::path& path, const WarningHandler& on_warning);
    PathLock(const PathLock&) = delete;
    PathLock& operator=(const PathLock&) = delete;
    ~PathLock();

private:
    int descriptor_ = -1;
};

}  // namespace suffice::shards
