#include "engine/build/free_memory.hpp"

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace suffice::building {
namespace {

/// Where a version of control groups keeps its figures.
struct GroupFiles {
    const char* mount;
    const char* limit;
    const char* soft_limit;  ///< Beyond it the group is slowed down.
    const char* usage;
    std::string_view cache_prefix;
};

constexpr GroupFiles version_1{"sys/fs/cgroup/memory", "memory.limit_in_bytes",
                               "memory.limit_in_bytes", "memory.usage_in_bytes", "total_"};
constexpr GroupFiles version_2{"sys/fs/cgroup", "memory.max", "memory.high", "memory.current", ""};
constexpr std::uint64_t no_limit = std::numeric_limits<std::uint64_t>::max();

/// The number after the word `key`, or the file's first word if that is a number and `key` empty.
std::optional<std::uint64_t> number_in(const std::filesystem::path& file,
                                       std::string_view key = {}) {
    std::ifstream words(file);
    for (std::string word; word != key && words >> word;) {
    }
    std::uint64_t number = 0;
    return words >> number ? std::optional(number) : std::nullopt;
}

std::uint64_t free_in_group(const std::filesystem::path& group, const GroupFiles& files) {
    const std::uint64_t limit = std::min(number_in(group / files.limit).value_or(no_limit),
                                         number_in(group / files.soft_limit).value_or(no_limit));
    std::uint64_t used = number_in(group / files.usage).value_or(0);
    for (const char* cache : {"active_file", "inactive_file"}) {
        const std::string key = std::string(files.cache_prefix) + cache;
        used -= std::min(used, number_in(group / "memory.stat", key).value_or(0));
    }
    return limit - std::min(limit, used);
}

/// In a container the mount point is the group itself, so folders on the way may be missing.
std::uint64_t free_along(const std::filesystem::path& root, const std::filesystem::path& group,
                         const GroupFiles& files) {
    std::filesystem::path folder = root / files.mount;
    std::uint64_t least = free_in_group(folder, files);
    for (const auto& name : group.relative_path()) {
        folder /= name;
        least = std::min(least, free_in_group(folder, files));
    }
    return least;
}

}  // namespace

std::uint64_t free_memory(const std::filesystem::path& root) {
    const auto kibibytes = number_in(root / "proc/meminfo", "MemAvailable:");
    auto least = kibibytes ? *kibibytes << 10
                           : static_cast<std::uint64_t>(::sysconf(_SC_PHYS_PAGES)) *
                                 static_cast<std::uint64_t>(::sysconf(_SC_PAGESIZE));
    // Each line is NUMBER:CONTROLLER,...:GROUP, and version 2 names no controller.
    std::ifstream lines(root / "proc/self/cgroup");
    for (std::string number, controllers, group; std::getline(lines, number, ':') &&
                                                 std::getline(lines, controllers, ':') &&
                                                 std::getline(lines, group);) {
        if (controllers.empty()) {
            least = std::min(least, free_along(root, group, version_2));
        } else if (("," + controllers + ",").find(",memory,") != std::string::npos) {
            least = std::min(least, free_along(root, group, version_1));
        }
    }
    return least;
}

}  // namespace suffice::building
