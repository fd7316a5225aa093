#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace suffice::shards {

inline constexpr std::string_view manifest_name = "suffice.manifest";

/// Says which files of a folder make an index. Replacing it is what commits a change.
struct Manifest {
    std::uint64_t shard_size = 0;  ///< In letters, for later additions; 0 is no limit.
    /// Each shard's Container::identity(), in the order of the documents. Never empty.
    std::vector<std::uint64_t> shards;
};

/// A shard is named for its content, so that writing one never changes what a reader may open.
std::string shard_name(std::uint64_t identity);

/// PREFIX, 16 hexadecimal digits and ".sfx".
std::string numbered_name(std::string_view prefix, std::uint64_t number);
bool is_numbered_name(std::string_view name, std::string_view prefix);
bool is_shard_name(std::string_view name);

/// Atomic. Throws IoError.
void write_manifest(const std::filesystem::path& folder, const Manifest& manifest);

/// Checks every byte. Throws IoError, CorruptIndexError or IncompatibleIndexError.
Manifest read_manifest(const std::filesystem::path& folder);

}  // namespace suffice::shards
