// Loaded with LD_PRELOAD, this makes one step of a program's writing go wrong. A step is a call
// that creates, writes, syncs, links, renames or removes a file.
//
//   FAULT_LOG   a file that gets a line for each step: the call, and the inode that it acts on
//   FAULT_STEP  the number of the step, from 0
//   FAULT       error: the step fails. full: it and all later ones that need space fail.
//               short: it writes only half. A number: that signal arrives just before it
//   FAULT_NFS   if set, the file system has no O_TMPFILE and no flags for renaming

#undef _FORTIFY_SOURCE  // It would define open() too.

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace {

std::string_view setting(const char* name) {
    const char* const value = std::getenv(name);
    return value != nullptr ? value : "";
}

struct stat status_of(int file) {
    struct stat status {};
    fstat(file, &status);
    return status;
}

ino_t inode_of(const char* path) {
    struct stat status {};
    stat(path, &status);
    return status.st_ino;
}

enum class Fate { succeeds, fails, falls_short };

int fail_with(int code) {
    errno = code;
    return -1;
}

/// Allocates nothing, as a signal handler may have interrupted malloc to remove its files.
void log_step(std::string_view call, ino_t inode) {
    static const auto log = static_cast<int>(syscall(
        SYS_openat, AT_FDCWD, setting("FAULT_LOG").data(), O_WRONLY | O_CREAT | O_TRUNC, 0666));
    std::array<char, 64> line{};
    char* end = line.data() + call.copy(line.data(), call.size());
    *end++ = ' ';
    end = std::to_chars(end, &line.back(), inode).ptr;
    *end++ = '\n';
    syscall(SYS_write, log, line.data(), end - line.data());
}

/// Sets errno if the step is to fail.
Fate begin_step(std::string_view call, ino_t inode) {
    static std::atomic<long> steps{0};
    log_step(call, inode);

    const long past = steps++ - std::atol(setting("FAULT_STEP").data());
    const std::string_view fault = setting("FAULT");
    if ((fault == "error" && past == 0) || (fault == "full" && past >= 0 && call != "unlink")) {
        errno = fault == "full" ? ENOSPC : EIO;
        return Fate::fails;
    }
    if (const int signal = std::atoi(fault.data()); signal != 0 && past == 0) {
        kill(getpid(), signal);
    }
    return fault == "short" && past == 0 ? Fate::falls_short : Fate::succeeds;
}

template <typename... Arguments>
int step(std::string_view call, ino_t inode, long number, Arguments... arguments) {
    if (begin_step(call, inode) == Fate::fails) return -1;
    return static_cast<int>(syscall(number, arguments...));
}

ssize_t write_step(long number, int file, const void* bytes, std::size_t size, off_t offset) {
    const struct stat status = status_of(file);
    const Fate fate = S_ISREG(status.st_mode) ? begin_step("write", status.st_ino) : Fate::succeeds;
    if (fate == Fate::fails) return -1;
    return syscall(number, file, bytes, fate == Fate::falls_short ? (size + 1) / 2 : size, offset);
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's names are reserved.
extern "C" {

int open(const char* path, int flags, ...) {
    const bool unnamed = (flags & O_TMPFILE) == O_TMPFILE;
    if (!unnamed && (flags & O_CREAT) == 0) {
        return static_cast<int>(syscall(SYS_openat, AT_FDCWD, path, flags));
    }
    if (unnamed && !setting("FAULT_NFS").empty()) return fail_with(EOPNOTSUPP);
    std::va_list rest;
    va_start(rest, flags);
    const mode_t mode = va_arg(rest, mode_t);
    va_end(rest);
    return step("create", 0, SYS_openat, AT_FDCWD, path, flags, mode);
}

int mkdir(const char* path, mode_t mode) noexcept {
    return step("mkdir", 0, SYS_mkdirat, AT_FDCWD, path, mode);
}

ssize_t write(int file, const void* bytes, std::size_t size) {
    return write_step(SYS_write, file, bytes, size, 0);
}

ssize_t pwrite(int file, const void* bytes, std::size_t size, off_t offset) {
    return write_step(SYS_pwrite64, file, bytes, size, offset);
}

int fsync(int file) {
    const struct stat status = status_of(file);
    return step(S_ISDIR(status.st_mode) ? "sync-folder" : "sync", status.st_ino, SYS_fsync, file);
}

int linkat(int from_folder, const char* from, int to_folder, const char* to, int flags) noexcept {
    return step("link", inode_of(from), SYS_linkat, from_folder, from, to_folder, to, flags);
}

int link(const char* from, const char* to) noexcept {
    return linkat(AT_FDCWD, from, AT_FDCWD, to, 0);
}

int renameat2(int from_folder, const char* from, int to_folder, const char* to,
              unsigned flags) noexcept {
    if (flags != 0 && !setting("FAULT_NFS").empty()) return fail_with(EINVAL);
    return step("rename", inode_of(from), SYS_renameat2, from_folder, from, to_folder, to, flags);
}

int rename(const char* from, const char* to) noexcept {
    return renameat2(AT_FDCWD, from, AT_FDCWD, to, 0);
}

int unlink(const char* path) noexcept {
    return step("unlink", inode_of(path), SYS_unlinkat, AT_FDCWD, path, 0);
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
