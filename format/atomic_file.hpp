#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <span>

namespace suffice::format {

/// What to do about a file that already stands at the target path.
enum class IfExists : std::uint8_t { refuse, replace };

/// A file that appears at its path whole or not at all. Every failure throws IoError.
///
/// Where the file system allows, the file has no name until commit(), so that not even a killed
/// process leaves it behind.
class AtomicFile {
public:
    AtomicFile(std::filesystem::path path, IfExists if_exists);
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;
    ~AtomicFile();

    void write(std::uint64_t offset, std::span<const std::byte> bytes);
    /// Syncs the file, renames it into place and syncs its folder.
    void commit();

private:
    void take_temporary_name();
    void rename_into_place();

    std::filesystem::path path_;
    IfExists if_exists_;
    std::filesystem::path temporary_;  ///< Empty while the file has no name to remove.
    int descriptor_ = -1;
};

}  // namespace suffice::format
