#include "engine/shards/joint_search.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

#include "engine/search/validation.hpp"

namespace suffice::shards {
namespace {

constexpr std::size_t queries_per_block = 1024;
constexpr std::size_t kept_hits_per_query = 1 << 14;
constexpr std::size_t kept_hits_per_block = 1 << 18;
/// For best hits, distances below this are tried one by one in all shards, so that a query which
/// matches well in one shard is never searched with many errors in the others.
constexpr std::uint32_t stepwise_distances = 3;

SearchOptions with_errors(SearchOptions options, std::uint32_t errors) {
    (options.edits > 0 ? options.edits : options.mismatches) = errors;
    options.best = false;
    return options;
}

/// One query's hits so far.
struct Harvest {
    std::vector<Hit> hits;
    std::uint32_t distance = ~0U;  ///< The least met; kept up only for best hits.
    /// The hits of this shard and of those after it were too many to keep.
    std::optional<std::size_t> overflow_shard;
    std::size_t last_shard = 0;
    std::size_t hits_before_last_shard = 0;

    [[nodiscard]] bool found() const { return !hits.empty() || overflow_shard; }
};

class QueryBlock {
public:
    QueryBlock(std::size_t shard_count, const ShardSearch& search_shard,
               std::span<const std::string_view> queries, const SearchOptions& options)
        : shard_count_(shard_count),
          search_shard_(search_shard),
          queries_(queries),
          options_(options),
          best_(search::wants_best(options)),
          limit_(search::hit_limit(options)),
          harvests_(queries.size()) {}

    void gather() {
        const std::uint32_t errors = search::errors_of(options_);
        if (!best_) return visit_shards(with_errors(options_, errors));
        for (std::uint32_t tried = 0; tried <= errors; ++tried) {
            if (tried == stepwise_distances && tried < errors) return visit_shards(options_);
            visit_shards(with_errors(options_, tried));
        }
    }

    /// `number` is the query's for the handler.
    void report(std::size_t query, std::size_t number, const HitHandler& on_hits) const {
        const Harvest& harvest = harvests_[query];
        if (!harvest.hits.empty()) on_hits(number, harvest.hits);
        if (!harvest.overflow_shard) return;
        SearchOptions options = best_ ? with_errors(options_, harvest.distance) : options_;
        std::uint64_t room = limit_ - harvest.hits.size();
        for (std::size_t shard = *harvest.overflow_shard; shard < shard_count_ && room > 0;
             ++shard) {
            if (options.max_hits != 0) options.max_hits = room;
            search_shard_(shard, queries_.subspan(query, 1), options,
                          [&](std::size_t, std::span<const Hit> hits) {
                              room -= hits.size();
                              on_hits(number, hits);
                          });
        }
    }

private:
    /// Searches for the queries that have no hit yet.
    void visit_shards(SearchOptions options) {
        options.max_hits = std::min<std::uint64_t>(limit_, kept_hits_per_query + 1);
        std::vector<std::size_t> open(queries_.size());
        std::iota(open.begin(), open.end(), 0);
        std::erase_if(open, [&](std::size_t query) { return harvests_[query].found(); });
        std::vector<std::string_view> letters;
        for (std::size_t shard = 0; shard < shard_count_ && !open.empty(); ++shard) {
            letters.clear();
            for (const std::size_t query : open) letters.push_back(queries_[query]);
            search_shard_(shard, letters, options, [&](std::size_t at, std::span<const Hit> hits) {
                keep(harvests_[open[at]], shard, hits);
            });
            if (options.best) continue;  // A later shard may hold a better hit for any query.
            std::erase_if(open, [&](std::size_t query) {
                return harvests_[query].overflow_shard || harvests_[query].hits.size() == limit_;
            });
        }
    }

    void keep(Harvest& harvest, std::size_t shard, std::span<const Hit> hits) {
        if (best_ && !hits.empty() && hits.front().distance != harvest.distance) {
            if (hits.front().distance > harvest.distance) return;
            kept_ -= harvest.hits.size();
            harvest = {};
            harvest.distance = hits.front().distance;
        }
        if (harvest.overflow_shard) return;
        if (harvest.last_shard != shard) harvest.hits_before_last_shard = harvest.hits.size();
        harvest.last_shard = shard;
        hits = hits.first(std::min<std::uint64_t>(hits.size(), limit_ - harvest.hits.size()));
        harvest.hits.insert(harvest.hits.end(), hits.begin(), hits.end());
        kept_ += hits.size();
        if (harvest.hits.size() > kept_hits_per_query || kept_ > kept_hits_per_block) {
            kept_ -= harvest.hits.size() - harvest.hits_before_last_shard;
            harvest.hits.resize(harvest.hits_before_last_shard);
            harvest.hits.shrink_to_fit();
            harvest.overflow_shard = shard;
        }
    }

    std::size_t shard_count_;
    const ShardSearch& search_shard_;
    std::span<const std::string_view> queries_;
    const SearchOptions& options_;
    bool best_;
    std::uint64_t limit_;
    std::vector<Harvest> harvests_;
    std::size_t kept_ = 0;
};

}  // namespace

void search_jointly(std::size_t shard_count, const ShardSearch& search_shard,
                    std::span<const std::string_view> queries, const SearchOptions& options,
                    const HitHandler& on_hits) {
    for (std::size_t first = 0; first < queries.size(); first += queries_per_block) {
        const std::size_t size = std::min(queries_per_block, queries.size() - first);
        QueryBlock block(shard_count, search_shard, queries.subspan(first, size), options);
        block.gather();
        for (std::size_t query = 0; query < size; ++query) {
            block.report(query, first + query, on_hits);
        }
    }
}

}  // namespace suffice::shards
