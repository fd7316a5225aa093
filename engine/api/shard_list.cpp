#include "engine/api/shard_list.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <tuple>

#include "engine/shards/manifest.hpp"

namespace suffice {
namespace {

/// Tells what stands at a path from whatever stood there before.
struct PathState {
    explicit PathState(const std::filesystem::path& path) {
        struct stat status {};
        if (stat(path.c_str(), &status) != 0) return;
        is_folder = S_ISDIR(status.st_mode);
        if (is_folder) stat((path / shards::manifest_name).c_str(), &status);
        version = {status.st_ino, status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
    }
    friend bool operator==(const PathState&, const PathState&) = default;

    bool is_folder = false;
    std::tuple<ino_t, time_t, long> version;
};

}  // namespace

ShardList::ShardList(const std::filesystem::path& path) : path_(path) {
    constexpr unsigned most_attempts = 100;
    for (unsigned attempt = 1;; ++attempt) {
        const PathState before(path);
        try {
            before.is_folder ? open_folder() : append(path, format::Descriptor::keep);
            return;
        } catch (const Error&) {
            if (attempt == most_attempts || PathState(path) == before) throw;
        }
        shard_size_ = 0;
        shards_.clear();
        first_documents_.resize(1);
    }
}

void ShardList::open_folder() {
    const shards::Manifest manifest = shards::read_manifest(path_);
    shard_size_ = manifest.shard_size;
    for (const std::uint64_t identity : manifest.shards) open_shard(identity);
}

void ShardList::open_shard(std::uint64_t identity) {
    const std::filesystem::path file = path_ / shards::shard_name(identity);
    const auto refuse = [&, number = size() + 1](std::string_view cause) {
        throw CorruptIndexError(
            fmt::format("{}: shard {} {}; restore that file, or build the index again",
                        file.string(), number, cause));
    };
    std::error_code error;
    if (!std::filesystem::exists(file, error) && !error) refuse("is missing");
    append(file, format::Descriptor::close);
    const IndexParts& shard = shards_.back();
    const auto kind = [](const building::Metadata& metadata) {
        return std::tuple(metadata.alphabet, metadata.profile, metadata.fm.sample_rate);
    };
    if (shard.container.identity() != identity ||
        kind(shard.metadata) != kind(shards_.front().metadata)) {
        refuse("is a foreign file, not the one that the manifest lists");
    }
    shard.container.release_pages();
}

void ShardList::append(const std::filesystem::path& file, format::Descriptor descriptor) {
    const IndexParts& shard = shards_.emplace_back(file, descriptor);
    first_documents_.push_back(document_count() + shard.text.documents().count());
}

const IndexParts& ShardList::only_file(std::string_view purpose) const {
    if (size() == 1) return shards_.front();
    throw IncompatibleIndexError(
        fmt::format("{}: {} needs one suffix array of all documents, and this index has {} "
                    "shards; join them with `suffice merge`",
                    path_.string(), purpose, size()));
}

std::size_t ShardList::shard_of(std::uint64_t document) const {
    if (document >= document_count()) {
        throw ArgumentError(
            fmt::format("there is no document {}: the index has {}, numbered from 0", document,
                        document_count()));
    }
    return std::ranges::upper_bound(first_documents_, document) - first_documents_.begin() - 1;
}

}  // namespace suffice
