#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <vector>

#include "engine/shards/drafts.hpp"
#include "engine/shards/manifest.hpp"
#include "engine/shards/path_lock.hpp"

namespace suffice::shards {

/// Whether a folder has a manifest, or shards that wait for one.
bool holds_shards(const std::filesystem::path& folder);

/// The path of an index that is being made or changed, locked against other writers.
///
/// One rename commits each change: that of the manifest, or an exchange of a file and a folder.
/// What the change replaces is removed after it. No file is ever removed that does not bear one of
/// our names. Failures throw IoError, and leave the old index.
class Destination {
public:
    /// What becomes of finished shards if nothing is published.
    enum class Leftovers : std::uint8_t { keep, remove };

    /// Makes a folder if nothing stands at the path.
    Destination(const std::filesystem::path& path, Leftovers leftovers, WarningHandler on_warning);
    Destination(const Destination&) = delete;
    Destination& operator=(const Destination&) = delete;
    ~Destination();

    /// Throws unless a new index may go here: always into an empty or unfinished folder, and over a
    /// file or an index only with `overwrite`.
    void check_free(bool overwrite) const;

    /// With links followed.
    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] const Drafts& drafts() const { return drafts_; }
    /// Whether a file is part of the index or one of its drafts.
    [[nodiscard]] bool owns(const std::filesystem::path& file) const;

    /// Makes the path a folder of the shards in `kept`, which the index there has, and then the
    /// drafts with these keys. Returns false, and changes nothing, if a file stands at the path and
    /// the file system cannot exchange it.
    [[nodiscard]] bool publish_shards(Manifest kept, std::span<const std::uint64_t> keys);

    /// Makes the path the file that is this draft. A folder that holds others' files, or that
    /// cannot be exchanged, stays and gets it as its one shard.
    void publish_file(std::uint64_t key);

private:
    void fill_folder(const std::filesystem::path& folder, Manifest& manifest,
                     std::span<const std::uint64_t> keys) const;
    bool replace_file_by_folder(Manifest& manifest, std::span<const std::uint64_t> keys);
    bool replace_folder_by_file(const std::filesystem::path& file);
    [[nodiscard]] std::filesystem::path stand_in() const;
    void remove_drafts() const;

    std::filesystem::path given_path_;  ///< For messages.
    Leftovers leftovers_;
    WarningHandler on_warning_;
    bool made_folder_ = false;
    std::optional<PathLock> lock_;
    std::optional<PathLock> successor_lock_;  ///< On what is exchanged into the path.
    std::filesystem::path path_;
    bool is_folder_ = false;
    Drafts drafts_;
};

}  // namespace suffice::shards
