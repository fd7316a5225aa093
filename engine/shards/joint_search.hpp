#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string_view>

#include <suffice/search_types.hpp>

namespace suffice::shards {

/// Searches one shard as Index::search does, and numbers documents as the whole index does.
using ShardSearch = std::function<void(std::size_t shard, std::span<const std::string_view> queries,
                                       const SearchOptions& options, const HitHandler& on_hits)>;

/// Gives the hits of all shards as one index would. The queries and options are valid.
///
/// A block of queries visits each shard as one batch, and its hits are kept until the last. A query
/// with too many to keep visits the remaining shards alone when its turn comes, and its hits go
/// straight to the handler. So memory is bounded, and a query searches one shard twice at most.
void search_jointly(std::size_t shard_count, const ShardSearch& search_shard,
                    std::span<const std::string_view> queries, const SearchOptions& options,
                    const HitHandler& on_hits);

}  // namespace suffice::shards
