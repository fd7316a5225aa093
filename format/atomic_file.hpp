#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <span>

#include <suffice/draft_file.hpp>

namespace suffice::format {

using IfExists = DraftFile::IfExists;

/// A DraftFile that is whole even after a power cut. Every failure throws IoError.
class AtomicFile {
public:
    AtomicFile(std::filesystem::path path, IfExists if_exists);

    void write(std::uint64_t offset, std::span<const std::byte> bytes);
    /// Syncs the file, renames it into place and syncs its folder.
    void commit();

private:
    std::filesystem::path path_;
    IfExists if_exists_;
    DraftFile draft_;
};

/// Gives a file a second name, in one step even if another has that name. Copies it where the file
/// system has no hard links. Throws IoError.
void link_atomically(const std::filesystem::path& file, const std::filesystem::path& name);

/// Makes the folder's names last through a crash, as far as the file system can.
void sync_folder(const std::filesystem::path& folder);

}  // namespace suffice::format
