#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <string>
#include <utility>

#include <suffice/draft_file.hpp>

#include "format/system_error.hpp"
#include "format/temporary_name.hpp"

namespace suffice {
namespace {

constexpr mode_t everyone_may_read_and_write = 0666;  // before the umask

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

void rename_file(const char* from, const std::filesystem::path& to, DraftFile::IfExists if_exists) {
    if (if_exists == DraftFile::IfExists::refuse) {
        if (renameat2(AT_FDCWD, from, AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return;
        if (errno != EEXIST && errno != EINVAL && errno != ENOSYS) {
            format::throw_system_error(to, "create");
        }
        if (access(to.c_str(), F_OK) == 0) format::throw_exists(to);
    }
    if (std::rename(from, to.c_str()) != 0) format::throw_system_error(to, "create");
}

}  // namespace

struct DraftFile::State {
    std::filesystem::path path;
    format::TemporaryName name;  ///< Empty while the file has no name to remove.
    int descriptor = -1;
};

DraftFile::DraftFile(std::filesystem::path path) : state_(std::make_unique<State>()) {
    auto& [target, name, descriptor] = *state_;
    target = std::move(path);
    descriptor = open_unnamed(format::folder_of(target));
    if (descriptor >= 0) return;
    descriptor = name.take(format::folder_of(target), [](const char* spare) {
        return open(spare, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, everyone_may_read_and_write);
    });
    if (descriptor < 0) format::throw_system_error(target, "create");
}

DraftFile::~DraftFile() {
    if (state_->descriptor >= 0) close(state_->descriptor);
}

int DraftFile::descriptor() const { return state_->descriptor; }

void DraftFile::publish(IfExists if_exists) {
    auto& [target, name, descriptor] = *state_;
    const auto give_name = [unnamed = descriptor_path(descriptor)](const char* spare) {
        return linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, spare, AT_SYMLINK_FOLLOW);
    };
    if (name.empty() && name.take(format::folder_of(target), give_name) < 0) {
        format::throw_system_error(target, "create");
    }
    // A network file system may report a failed write only now.
    if (close(std::exchange(descriptor, -1)) != 0) format::throw_system_error(target, "write");
    rename_file(name.c_str(), target, if_exists);
    name.forget();
}

}  // namespace suffice
