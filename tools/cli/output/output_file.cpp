#include "tools/cli/output/output_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>
#include <utility>

#include <suffice/error.hpp>

namespace suffice::cli {
namespace {

namespace fs = std::filesystem;

/// Follows symbolic links, even to a file that is not there yet.
fs::path resolve_links(fs::path path) {
    std::error_code error;
    for (int hops = 0; hops < 40 && fs::is_symlink(path, error); ++hops) {
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    const fs::path resolved = fs::weakly_canonical(fs::absolute(path), error);
    return error ? path : resolved;
}

bool is_same_file(const std::string& output, const std::string& other) {
    std::error_code error;
    if (!fs::exists(output, error)) return resolve_links(output) == resolve_links(other);
    return fs::is_regular_file(output, error) &&
           fs::equivalent(output, other == "-" ? "/dev/stdin" : other, error);
}

/// The names that docs/format.md gives the files of a sharded index.
bool is_part_of_index(const fs::path& output, const std::string& index) {
    const fs::path file = resolve_links(output);
    const std::string name = file.filename();
    std::error_code error;
    return (name == "suffice.manifest" || (name.starts_with("shard-") && name.ends_with(".sfx"))) &&
           fs::exists(file, error) && fs::equivalent(file.parent_path(), index, error);
}

/// Devices, pipes and descriptors that the shell opened cannot be replaced.
bool is_written_in_place(const std::string& path) {
    struct stat status {};
    return path.starts_with("/dev/fd/") || path.starts_with("/proc/") || path == "/dev/stderr" ||
           (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode));
}

}  // namespace

void refuse_to_overwrite(const std::string& output, std::span<const std::string> others) {
    for (const std::string& other : others) {
        if (!other.empty() && (is_same_file(output, other) || is_part_of_index(output, other))) {
            throw ArgumentError(fmt::format(
                "{}: this command also uses that file, and would overwrite it; choose another "
                "name for the output",
                output));
        }
    }
}

OutputFile::OutputFile(const std::string& path, std::span<const std::string> inputs) {
    if (path.empty() || path == "-" || path == "/dev/stdout") return;
    refuse_to_overwrite(path, inputs);
    name_ = path;
    if (!is_written_in_place(path)) {
        open_draft(path);
        return;
    }
    descriptor_ = ::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    in_place_ = true;
}

/// A file that is replaced passes on its permissions, and a link to it stays a link.
void OutputFile::open_draft(const std::string& path) {
    struct stat older {};
    const bool replaces = ::stat(path.c_str(), &older) == 0;
    if (replaces && ::access(path.c_str(), W_OK) != 0) fail();
    std::error_code missing;
    descriptor_ =
        draft_.emplace(fs::is_symlink(path, missing) ? resolve_links(path) : fs::path(path))
            .descriptor();
    if (replaces) ::fchmod(descriptor_, older.st_mode & ACCESSPERMS);
}

OutputFile::~OutputFile() {
    if (in_place_) ::close(descriptor_);
}

bool OutputFile::is_terminal() const { return ::isatty(descriptor_) != 0; }

bool OutputFile::shows_colour() const {
    const auto variable = [](const char* name) {
        const char* const value = std::getenv(name);
        return std::string_view(value != nullptr ? value : "");
    };
    return is_terminal() && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

void OutputFile::write(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        if (written >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno == EAGAIN) {  // The parent left the descriptor non-blocking.
            pollfd writable{.fd = descriptor_, .events = POLLOUT, .revents = 0};
            ::poll(&writable, 1, -1);
        } else if (errno == EPIPE && !in_place_) {
            throw ClosedPipe();
        } else if (errno != EINTR) {
            fail();
        }
    }
}

void OutputFile::write_if_full(Buffer& buffer) {
    if (buffer.size() < write_size) return;
    write(buffer.view());
    buffer.clear();
}

void OutputFile::finish() {
    if (draft_) draft_->publish(DraftFile::IfExists::replace);
    if (std::exchange(in_place_, false) && ::close(descriptor_) != 0) fail();
}

void OutputFile::fail() const {
    const int cause = errno;
    const bool full = cause == ENOSPC || cause == EDQUOT;
    throw IoError(fmt::format("{}: cannot write: {}{}", name_,
                              std::generic_category().message(cause),
                              full ? "; free some space or write elsewhere" : ""));
}

}  // namespace suffice::cli
