#pragma once

#include <cstdint>
#include <filesystem>

namespace suffice::building {

/// The bytes that this process can still take without swapping: what the machine has available, or
/// less if a control group (version 1 or 2) above the process is nearer its limit. Cached files
/// count as free. /proc and /sys are looked for in `root`.
std::uint64_t free_memory(const std::filesystem::path& root = "/");

}  // namespace suffice::building
