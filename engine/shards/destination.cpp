#include "engine/shards/destination.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <set>
#include <utility>

#include "format/atomic_file.hpp"
#include "format/container.hpp"
#include "format/system_error.hpp"
#include "format/temporary_name.hpp"
#include "format/uninterrupted.hpp"

namespace suffice::shards {
namespace {

namespace fs = std::filesystem;
using format::throw_system_error;

constexpr std::string_view draft_prefix = "draft-";

/// Empty for what is no folder.
std::vector<std::string> names_in(const fs::path& folder) {
    std::vector<std::string> names;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error)) {
        names.push_back(entry->path().filename());
    }
    return names;
}

bool is_our_name(std::string_view name) {
    return name == manifest_name || is_shard_name(name) || is_numbered_name(name, draft_prefix) ||
           format::is_temporary_name(name);
}

/// Cleaning up is never a reason to fail: the next writer tries again.
template <typename Doomed>
void remove_from(const fs::path& folder, const Doomed& doomed) {
    for (const std::string& name : names_in(folder)) {
        if (doomed(name)) unlink((folder / name).c_str());
    }
}

/// Removes a file, or a folder of our files.
void remove_index(const fs::path& path) {
    remove_from(path, is_our_name);
    std::remove(path.c_str());
}

bool make_folder(const fs::path& path) {
    if (mkdir(path.c_str(), ACCESSPERMS) == 0) return true;
    if (errno != EEXIST) throw_system_error(path, "create");
    return false;
}

/// Returns false if the file system cannot do that, or if `path` is a mount point.
bool exchange_paths(const fs::path& stand_in, const fs::path& path) {
    if (renameat2(AT_FDCWD, stand_in.c_str(), AT_FDCWD, path.c_str(), RENAME_EXCHANGE) != 0) {
        if (errno == EINVAL || errno == ENOSYS || errno == EBUSY) return false;
        throw_system_error(path, "replace");
    }
    format::sync_folder(path.parent_path());
    return true;
}

/// Clears a name when it comes and when it goes.
struct StandIn {
    explicit StandIn(fs::path name) : path(std::move(name)) { remove_index(path); }
    StandIn(const StandIn&) = delete;
    StandIn& operator=(const StandIn&) = delete;
    ~StandIn() { remove_index(path); }

    fs::path path;
};

}  // namespace

bool holds_shards(const fs::path& folder) {
    return std::ranges::any_of(names_in(folder), [](const std::string& name) {
        return is_our_name(name) && !format::is_temporary_name(name);
    });
}

Destination::Destination(const fs::path& path, Leftovers leftovers, WarningHandler on_warning)
    : given_path_(path),
      leftovers_(leftovers),
      on_warning_(std::move(on_warning)),
      made_folder_(make_folder(path)) {
    lock_.emplace(path, on_warning_);
    std::error_code error;
    path_ = fs::canonical(path, error);
    if (error) throw_system_error(path, "open", error.value());
    is_folder_ = fs::is_directory(path_, error);
    if (!is_folder_ && !fs::is_regular_file(path_, error)) {
        throw IoError(path.string() + ": is neither a file nor a folder; choose another name");
    }
    drafts_ = is_folder_ ? Drafts{path_, std::string(draft_prefix)}
                         : Drafts{path_.parent_path(),
                                  path_.filename().string() + '.' + std::string(draft_prefix)};
    remove_index(stand_in());
}

Destination::~Destination() {
    if (leftovers_ == Leftovers::remove) remove_drafts();
    if (made_folder_) rmdir(path_.c_str());  // Only an empty folder goes.
}

void Destination::check_free(bool overwrite) const {
    std::error_code error;
    if (!is_folder_ || fs::exists(path_ / manifest_name, error)) {
        if (!overwrite) format::throw_exists(given_path_);
    } else if (!holds_shards(path_) && !std::ranges::all_of(names_in(path_), is_our_name)) {
        throw IoError(given_path_.string() +
                      ": is a folder with other files and no index; choose another name");
    }
}

bool Destination::owns(const fs::path& file) const {
    std::error_code error;
    if (!is_folder_ && fs::equivalent(file, path_, error)) return true;
    const std::string name = file.filename();
    return (is_folder_ ? is_our_name(name) : drafts_.is_draft(name)) &&
           fs::equivalent(file, drafts_.folder / name, error);
}

bool Destination::publish_shards(Manifest kept, std::span<const std::uint64_t> keys) {
    const format::Uninterrupted commit;
    if (is_folder_) {
        fill_folder(path_, kept, keys);
        std::set<std::string> listed{std::string(manifest_name)};
        for (const std::uint64_t shard : kept.shards) listed.insert(shard_name(shard));
        remove_from(path_, [&](auto& name) { return is_our_name(name) && !listed.contains(name); });
        if (made_folder_) format::sync_folder(path_.parent_path());
    } else if (!replace_file_by_folder(kept, keys)) {
        return false;
    }
    remove_drafts();
    return true;
}

void Destination::publish_file(std::uint64_t key) {
    const format::Uninterrupted commit;
    const fs::path draft = drafts_.path(key);
    if (!is_folder_) {
        successor_lock_.emplace(draft, WarningHandler());
        format::link_atomically(draft, path_);
        format::sync_folder(path_.parent_path());
        return remove_drafts();
    }
    if (std::ranges::all_of(names_in(path_), is_our_name) && replace_folder_by_file(draft)) return;
    if (publish_shards({}, {&key, 1}) && on_warning_) {
        on_warning_(given_path_.string() +
                    ": stays a folder, now of one shard, as it holds other files or cannot be "
                    "exchanged for a file");
    }
}

/// The drafts keep their names too, so that a failure here costs none of them.
void Destination::fill_folder(const fs::path& folder, Manifest& manifest,
                              std::span<const std::uint64_t> keys) const {
    std::vector<fs::path> added;
    try {
        for (const std::uint64_t key : keys) {
            const fs::path draft = drafts_.path(key);
            manifest.shards.push_back(format::Container(draft).identity());
            const fs::path shard = folder / shard_name(manifest.shards.back());
            if (access(shard.c_str(), F_OK) != 0) added.push_back(shard);
            // A shard of this name is a copy, and perhaps a damaged one.
            format::link_atomically(draft, shard);
        }
        format::sync_folder(folder);
        write_manifest(folder, manifest);
    } catch (...) {
        for (const fs::path& shard : added) unlink(shard.c_str());
        throw;
    }
}

bool Destination::replace_file_by_folder(Manifest& manifest, std::span<const std::uint64_t> keys) {
    const StandIn folder(stand_in());
    make_folder(folder.path);
    for (const std::uint64_t shard : manifest.shards) {
        format::link_atomically(path_, folder.path / shard_name(shard));
    }
    fill_folder(folder.path, manifest, keys);
    successor_lock_.emplace(folder.path, WarningHandler());
    return exchange_paths(folder.path, path_);
}

bool Destination::replace_folder_by_file(const fs::path& file) {
    const StandIn successor(stand_in());
    if (link(file.c_str(), successor.path.c_str()) != 0) {
        if (errno == ENOSPC || errno == EIO) throw_system_error(given_path_, "replace");
        return false;
    }
    successor_lock_.emplace(successor.path, WarningHandler());
    return exchange_paths(successor.path, path_);
}

/// The name of the new index just before an exchange, and of the old one just after.
fs::path Destination::stand_in() const {
    return path_.parent_path() / ('.' + path_.filename().string() + ".suffice-exchange");
}

void Destination::remove_drafts() const {
    remove_from(drafts_.folder, [&](const std::string& name) { return drafts_.is_draft(name); });
}

}  // namespace suffice::shards
