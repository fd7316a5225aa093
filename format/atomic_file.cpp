#include "format/atomic_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <utility>

#include "format/mapping.hpp"
#include "format/system_error.hpp"
#include "format/temporary_name.hpp"

namespace suffice::format {
namespace {

/// Fails before the work is done, where commit() would fail after it.
const std::filesystem::path& checked_target(const std::filesystem::path& path, IfExists if_exists) {
    std::error_code missing;
    const auto status = std::filesystem::status(path, missing);
    if (!std::filesystem::exists(status)) return path;
    if (!std::filesystem::is_regular_file(status)) {
        throw IoError(path.string() + ": is not a regular file; choose another name");
    }
    if (if_exists == IfExists::refuse) throw_exists(path);
    return path;
}

}  // namespace

/// The rename has happened by now, so a folder that cannot be synced is no reason to fail.
void sync_folder(const std::filesystem::path& folder) {
    const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) return;
    fsync(descriptor);
    close(descriptor);
}

void link_atomically(const std::filesystem::path& file, const std::filesystem::path& name) {
    if (link(file.c_str(), name.c_str()) == 0) return;
    TemporaryName temporary;  // Not forgotten: it stays if both names were of one file.
    const auto create = [&](const char* spare) { return link(file.c_str(), spare); };
    if (temporary.take(folder_of(name), create) < 0) {
        AtomicFile copy(name, IfExists::replace);
        copy.write(0, Mapping(file).bytes());
        return copy.commit();
    }
    if (std::rename(temporary.c_str(), name.c_str()) != 0) throw_system_error(name, "create");
}

AtomicFile::AtomicFile(std::filesystem::path path, IfExists if_exists)
    : path_(std::move(path)), if_exists_(if_exists), draft_(checked_target(path_, if_exists)) {}

void AtomicFile::write(std::uint64_t offset, std::span<const std::byte> bytes) {
    for (std::size_t done = 0; done < bytes.size();) {
        const ssize_t written = pwrite(draft_.descriptor(), bytes.data() + done,
                                       bytes.size() - done, static_cast<off_t>(offset + done));
        if (written < 0 && errno == EINTR) continue;
        if (written <= 0) throw_system_error(path_, "write", written == 0 ? ENOSPC : errno);
        done += static_cast<std::size_t>(written);
    }
    // A hint that lets the disk work meanwhile; commit() reports what goes wrong.
    sync_file_range(draft_.descriptor(), static_cast<off_t>(offset),
                    static_cast<off_t>(bytes.size()), SYNC_FILE_RANGE_WRITE);
}

void AtomicFile::commit() {
    if (fsync(draft_.descriptor()) != 0) throw_system_error(path_, "sync");
    draft_.publish(if_exists_);
    sync_folder(folder_of(path_));
}

}  // namespace suffice::format
