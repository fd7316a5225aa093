#include "format/atomic_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <string>
#include <utility>

#include "format/mapping.hpp"
#include "format/system_error.hpp"

namespace suffice::format {
namespace {

constexpr mode_t everyone_may_read_and_write = 0666;  // before the umask

std::filesystem::path folder_of(const std::filesystem::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

std::string descriptor_path(int descriptor) {
    return "/proc/self/fd/" + std::to_string(descriptor);
}

/// An unnamed file can be given a name only through /proc.
int open_unnamed(const std::filesystem::path& folder) {
    const int descriptor =
        open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, everyone_may_read_and_write);
    if (descriptor < 0 || access(descriptor_path(descriptor).c_str(), F_OK) == 0) return descriptor;
    close(descriptor);
    return -1;
}

constexpr std::string_view temporary_prefix = ".suffice-";
constexpr std::string_view temporary_suffix = ".tmp";

}  // namespace

std::filesystem::path temporary_in(const std::filesystem::path& folder) {
    static std::atomic<unsigned> serial{0};
    return folder /
           fmt::format("{}{}-{}{}", temporary_prefix, getpid(), serial++, temporary_suffix);
}

bool is_temporary_name(std::string_view name) {
    if (!name.starts_with(temporary_prefix)) return false;
    name.remove_prefix(temporary_prefix.size());
    const std::size_t numbers = std::min(name.find_first_not_of("0123456789-"), name.size());
    return name.find('-') < numbers && name.substr(numbers) == temporary_suffix;
}

void throw_exists(const std::filesystem::path& path) {
    throw IoError(path.string() +
                  ": already exists; choose another name, or replace it with --force");
}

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
    if (temporary.take(temporary_in(folder_of(name)), create) < 0) {
        AtomicFile copy(name, IfExists::replace);
        copy.write(0, Mapping(file).bytes());
        return copy.commit();
    }
    if (std::rename(temporary.c_str(), name.c_str()) != 0) throw_system_error(name, "create");
}

AtomicFile::AtomicFile(std::filesystem::path path, IfExists if_exists)
    : path_(std::move(path)), if_exists_(if_exists) {
    std::error_code missing;
    const auto status = std::filesystem::status(path_, missing);
    if (std::filesystem::exists(status)) {
        if (!std::filesystem::is_regular_file(status)) {
            throw IoError(path_.string() + ": is not a regular file; choose another name");
        }
        if (if_exists == IfExists::refuse) throw_exists(path_);
    }
    descriptor_ = open_unnamed(folder_of(path_));
    if (descriptor_ < 0) take_temporary_name();
}

AtomicFile::~AtomicFile() { close(descriptor_); }

void AtomicFile::take_temporary_name() {
    const auto create = [this](const char* name) {
        if (descriptor_ >= 0) {
            return linkat(AT_FDCWD, descriptor_path(descriptor_).c_str(), AT_FDCWD, name,
                          AT_SYMLINK_FOLLOW);
        }
        descriptor_ =
            open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, everyone_may_read_and_write);
        return descriptor_;
    };
    while (temporary_.take(temporary_in(folder_of(path_)), create) < 0) {
        if (errno != EEXIST) throw_system_error(path_, "create");
    }
}

void AtomicFile::write(std::uint64_t offset, std::span<const std::byte> bytes) {
    for (std::size_t done = 0; done < bytes.size();) {
        const ssize_t written = pwrite(descriptor_, bytes.data() + done, bytes.size() - done,
                                       static_cast<off_t>(offset + done));
        if (written < 0 && errno == EINTR) continue;
        if (written <= 0) throw_system_error(path_, "write", written == 0 ? ENOSPC : errno);
        done += static_cast<std::size_t>(written);
    }
    // A hint that lets the disk work meanwhile; commit() reports what goes wrong.
    sync_file_range(descriptor_, static_cast<off_t>(offset), static_cast<off_t>(bytes.size()),
                    SYNC_FILE_RANGE_WRITE);
}

void AtomicFile::rename_into_place() {
    if (if_exists_ == IfExists::refuse) {
        if (renameat2(AT_FDCWD, temporary_.c_str(), AT_FDCWD, path_.c_str(), RENAME_NOREPLACE) ==
            0) {
            return;
        }
        if (errno != EEXIST && errno != EINVAL && errno != ENOSYS)
            throw_system_error(path_, "create");
        if (access(path_.c_str(), F_OK) == 0) throw_exists(path_);
    }
    if (std::rename(temporary_.c_str(), path_.c_str()) != 0) throw_system_error(path_, "create");
}

void AtomicFile::commit() {
    if (fsync(descriptor_) != 0) throw_system_error(path_, "sync");
    if (temporary_.empty()) take_temporary_name();
    rename_into_place();
    temporary_.forget();
    sync_folder(folder_of(path_));
}

}  // namespace suffice::format
