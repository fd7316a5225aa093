#include "engine/api/shard_list.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace suffice {

ShardList::ShardList(const std::filesystem::path& path) : path_(path.string()) { append(path); }

void ShardList::append(const std::filesystem::path& file) {
    const IndexParts& shard = shards_.emplace_back(file);
    first_documents_.push_back(document_count() + shard.text.documents().count());
}

const IndexParts& ShardList::only_file(std::string_view purpose) const {
    if (size() == 1) return shards_.front();
    throw IncompatibleIndexError(
        fmt::format("{}: {} needs one suffix array of all documents, and this index has {} "
                    "shards; join them with `suffice merge`",
                    path_, purpose, size()));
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
