#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>

#include <suffice/temporary_name.hpp>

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
    TemporaryName temporary_;  ///< Empty while the file has no name to remove.
    int descriptor_ = -1;
};

/// Gives a file a second name, in one step even if another has that name. Copies it where the file
/// system has no hard links. Throws IoError.
void link_atomically(const std::filesystem::path& file, const std::filesystem::path& name);

/// Makes the folder's names last through a crash, as far as the file system can.
void sync_folder(const std::filesystem::path& folder);

/// A name that this process has not used before. Another may have.
std::filesystem::path temporary_in(const std::filesystem::path& folder);

/// Whether a killed process may have left a file of this name.
bool is_temporary_name(std::string_view name);

/// Throws the IoError for IfExists::refuse.
[[noreturn]] void throw_exists(const std::filesystem::path& path);

}  // namespace suffice::format
