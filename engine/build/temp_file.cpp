#include "engine/build/temp_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <string>
#include <system_error>
#include <utility>

#include <suffice/error.hpp>

#include "format/temporary_name.hpp"

namespace suffice::building {
namespace {

/// Some file systems, NFS among them, cannot create a file without a name.
int open_without_name(const std::filesystem::path& folder) {
    const auto create = [](const char* name, int flags) {
        return ::open(name, flags | O_RDWR | O_CLOEXEC, S_IRUSR | S_IWUSR);
    };
    const int descriptor = create(folder.c_str(), O_TMPFILE);
    if (descriptor >= 0) return descriptor;
    return format::TemporaryName().take(
        folder, [&](const char* name) { return create(name, O_CREAT | O_EXCL); });
}

}  // namespace

TempFile::TempFile(std::filesystem::path folder)
    : folder_(std::move(folder)), descriptor_(open_without_name(folder_)) {
    if (descriptor_ < 0) fail("create", errno);
}

TempFile::~TempFile() { ::close(descriptor_); }

void TempFile::append(std::span<const std::byte> bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        if (written < 0 && errno == EINTR) continue;
        if (written <= 0) fail("write", written == 0 ? ENOSPC : errno);
        size_ += static_cast<std::uint64_t>(written);
        bytes = bytes.subspan(static_cast<std::size_t>(written));
    }
}

void TempFile::read(std::uint64_t offset, std::span<std::byte> bytes) const {
    while (!bytes.empty()) {
        const ssize_t got =
            ::pread(descriptor_, bytes.data(), bytes.size(), static_cast<off_t>(offset));
        if (got < 0 && errno == EINTR) continue;
        if (got <= 0) fail("read", got == 0 ? EIO : errno);
        offset += static_cast<std::uint64_t>(got);
        bytes = bytes.subspan(static_cast<std::size_t>(got));
    }
}

void TempFile::fail(const char* action, int code) const {
    throw IoError(
        fmt::format("{}: cannot {} a temporary file: {}; name another folder with --temp-dir",
                    folder_.string(), action, std::generic_category().message(code)));
}

}  // namespace suffice::building
