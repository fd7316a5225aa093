#include "engine/build/budget.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <string>

#include <suffice/error.hpp>

#include "engine/build/free_memory.hpp"
#include "engine/build/temp_file.hpp"
#include "format/temporary_name.hpp"

namespace suffice::building {
namespace {

constexpr std::uint64_t mebibyte = 1 << 20;

/// As --memory takes it, rounded down.
std::string size_option(std::uint64_t bytes) {
    if (bytes < mebibyte) return fmt::format("{}K", bytes >> 10);
    return bytes % (1 << 30) == 0 ? fmt::format("{}G", bytes >> 30)
                                  : fmt::format("{}M", bytes >> 20);
}

std::string size_needed(std::uint64_t bytes) {
    return size_option((bytes / mebibyte + 1) * mebibyte);
}

bool on_one_disk(const std::filesystem::path& one, const std::filesystem::path& other) {
    struct stat first {};
    struct stat second {};
    return ::stat(one.c_str(), &first) == 0 && ::stat(other.c_str(), &second) == 0 &&
           first.st_dev == second.st_dev;
}

/// A file system that does not tell its size gets the benefit of the doubt.
void check_disk(const std::filesystem::path& folder, std::uint64_t needed, std::string_view what,
                std::string_view other_way) {
    std::error_code unknown;
    const auto space = std::filesystem::space(folder, unknown);
    if (unknown || space.capacity == 0 || space.available >= needed) return;
    throw ResourceError(fmt::format(
        "{}: the disk has {} free, and {} at least {}; make room, or {}", folder.string(),
        size_option(space.available), what, size_needed(needed), other_way));
}

}  // namespace

// An eighth of the free memory is left to other programs and to the file cache.
std::uint64_t Budget::default_cap() { return free_memory() / 8 * 7; }

// The output's folder is the default for temporary files because /tmp is often small, or memory.
Budget::Budget(const BuildOptions& options, const std::filesystem::path& output)
    : output_(output),
      temp_dir_(options.temp_dir.empty() ? format::folder_of(output) : options.temp_dir),
      cap_(options.memory != 0 ? options.memory : default_cap()),
      cap_given_(options.memory != 0) {
    if (!options.temp_dir.empty()) const TempFile trial(temp_dir_);
}

void Budget::refuse(std::string_view work, std::uint64_t needed, std::string_view other_way) const {
    const std::string amount = size_needed(needed + fixed_bytes);
    throw ResourceError(fmt::format(
        "{}: {} needs {} of memory, and {}; {} --memory {}{}{}", output_.string(), work, amount,
        cap_given_ ? "the cap is " + size_option(cap_) : size_option(cap_) + " can be spared",
        cap_given_ ? "give" : "free some or insist with", amount, other_way.empty() ? "" : ", or ",
        other_way));
}

void Budget::check_disks(std::uint64_t index_bytes, std::uint64_t temp_bytes) const {
    const std::filesystem::path folder = format::folder_of(output_);
    check_disk(folder, index_bytes, "the index needs", "write it elsewhere with -o");
    const std::string_view other_disk = "name a folder on another disk with --temp-dir";
    if (on_one_disk(folder, temp_dir_)) {
        check_disk(folder, index_bytes + temp_bytes, "the index and temporary files need",
                   other_disk);
    } else {
        check_disk(temp_dir_, temp_bytes, "temporary files need", other_disk);
    }
}

}  // namespace suffice::building
