#include "engine/shards/path_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <utility>

#include "format/system_error.hpp"

namespace suffice::shards {
namespace {

/// Returns 0, or the cause of failure.
int take_lock(int descriptor, int how) {
    while (flock(descriptor, how) != 0) {
        if (errno != EINTR) return errno;
    }
    return 0;
}

bool is_at(int descriptor, const std::filesystem::path& path) {
    struct stat held {};
    struct stat named {};
    return fstat(descriptor, &held) == 0 && stat(path.c_str(), &named) == 0 &&
           held.st_dev == named.st_dev && held.st_ino == named.st_ino;
}

}  // namespace

PathLock::PathLock(const std::filesystem::path& path, const WarningHandler& on_warning) {
    const auto warn = [&](const char* message) {
        if (on_warning) on_warning(path.string() + message);
    };
    for (bool announced = false;; close(descriptor_)) {
        descriptor_ = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
        if (descriptor_ < 0) format::throw_system_error(path, "open");
        int failure = take_lock(descriptor_, LOCK_EX | LOCK_NB);
        if (failure == EWOULDBLOCK) {
            if (!std::exchange(announced, true)) warn(": waiting for another writer to finish");
            failure = take_lock(descriptor_, LOCK_EX);
        }
        if (failure != 0)
            warn(": the file system gives no lock; let only one writer run at a time");
        if (failure != 0 || is_at(descriptor_, path)) return;
    }
}

PathLock::~PathLock() { close(descriptor_); }

}  // namespace suffice::shards
