#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <string_view>
#include <vector>

#include "engine/api/index_parts.hpp"

namespace suffice {

/// The inside of an Index: its files, in the order of their documents. All have one alphabet and
/// one profile. An index of a single file is a list of one.
class ShardList {
public:
    /// Opens a file, or the shards that a folder's manifest lists. If a writer commits meanwhile,
    /// it starts again.
    explicit ShardList(const std::filesystem::path& path);

    [[nodiscard]] std::size_t size() const { return shards_.size(); }
    [[nodiscard]] const IndexParts& operator[](std::size_t shard) const { return shards_[shard]; }
    [[nodiscard]] auto begin() const { return shards_.begin(); }
    [[nodiscard]] auto end() const { return shards_.end(); }

    /// The manifest's; 0 for a single file.
    [[nodiscard]] std::uint64_t shard_size() const { return shard_size_; }

    /// For what shards cannot answer. Throws IncompatibleIndexError, naming `purpose`, if there
    /// are several.
    [[nodiscard]] const IndexParts& only_file(std::string_view purpose) const;

    [[nodiscard]] std::uint64_t document_count() const { return first_documents_.back(); }
    [[nodiscard]] std::uint64_t first_document(std::size_t shard) const {
        return first_documents_[shard];
    }
    /// The shard that holds a document. Throws ArgumentError past the last.
    [[nodiscard]] std::size_t shard_of(std::uint64_t document) const;

private:
    void open_folder();
    void open_shard(std::uint64_t identity);
    void append(const std::filesystem::path& file, format::Descriptor descriptor);

    std::filesystem::path path_;
    std::uint64_t shard_size_ = 0;
    std::deque<IndexParts> shards_;
    std::vector<std::uint64_t> first_documents_{0};  ///< Of each shard, and then the count.
};

/// Lets the rest of this folder see inside an Index.
struct IndexAccess {
    static const ShardList& shards(const Index& index) { return *index.shards_; }
};

}  // namespace suffice
