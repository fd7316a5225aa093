#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <utility>

#include <suffice/index.hpp>

#include "engine/api/shard_list.hpp"
#include "engine/fm/extraction.hpp"
#include "engine/search/search.hpp"
#include "engine/search/validation.hpp"
#include "engine/shards/joint_search.hpp"

namespace suffice {
namespace {

/// A document's shard, and its number and place there.
struct Home {
    const IndexParts& parts;
    text::Extent extent;
};

Home checked_home(const ShardList& shards, std::uint64_t number, std::uint64_t start = 0,
                  std::uint64_t end = 0) {
    const std::size_t shard = shards.shard_of(number);
    const text::Extent extent =
        shards[shard].text.documents().extent(number - shards.first_document(shard));
    if (start > end || end > extent.end - extent.start) {
        throw ArgumentError(fmt::format("{}-{} is no span of document {}, which has {} letters",
                                        start, end, number, extent.end - extent.start));
    }
    return {shards[shard], extent};
}

void search_shard(const ShardList& shards, std::size_t shard,
                  std::span<const std::string_view> queries, const SearchOptions& options,
                  const HitHandler& on_hits) {
    std::vector<Hit> renumbered;
    search::find_hits(shards[shard].target, shards[shard].costs, queries, options,
                      [&](std::size_t query, std::span<const Hit> hits) {
                          renumbered.assign(hits.begin(), hits.end());
                          for (Hit& hit : renumbered) hit.document += shards.first_document(shard);
                          on_hits(query, renumbered);
                      });
}

void add_shard_info(const IndexParts& shard, IndexInfo& info) {
    info.format_version = std::max(info.format_version, shard.container.version());
    info.letters += shard.text.size() - shard.text.documents().count();
    info.bwt_runs += shard.metadata.bwt_runs;
    info.file_bytes += shard.container.file_bytes();
    for (const format::Section& section : shard.container.sections()) {
        auto total = std::ranges::find(info.sections, section.name, &SectionInfo::name);
        if (total == info.sections.end()) total = info.sections.insert(total, {section.name, 0});
        total->bytes += section.bytes.size();
    }
}

}  // namespace

Index::Index(std::shared_ptr<const ShardList> shards) : shards_(std::move(shards)) {}

Index Index::open(const std::filesystem::path& path) {
    return Index(std::make_shared<const ShardList>(path));
}

Alphabet Index::alphabet() const { return (*shards_)[0].metadata.alphabet; }

IndexInfo Index::info() const {
    const building::Metadata& metadata = (*shards_)[0].metadata;
    IndexInfo info{.profile = metadata.profile,
                   .alphabet = metadata.alphabet,
                   .documents = document_count(),
                   .sample_rate = metadata.fm.sample_rate,
                   .shards = shards_->size(),
                   .sections = {}};
    for (const IndexParts& shard : *shards_) add_shard_info(shard, info);
    return info;
}

std::uint64_t Index::document_count() const { return shards_->document_count(); }

Document Index::document(std::uint64_t number) const {
    const auto [parts, extent] = checked_home(*shards_, number);
    const text::Documents& documents = parts.text.documents();
    return {documents.name(extent.document), documents.description(extent.document),
            extent.end - extent.start};
}

std::string Index::extract(std::uint64_t document, std::uint64_t start, std::uint64_t end) const {
    const auto [parts, extent] = checked_home(*shards_, document, start, end);
    if (parts.fm.is_compact()) {
        return fm::extract(parts.fm, parts.text, extent.start + start, extent.start + end);
    }
    return parts.text.extract(extent.start + start, extent.start + end);
}

std::vector<Hit> Index::search(std::string_view query, const SearchOptions& options) const {
    std::vector<Hit> all;
    search({&query, 1}, options, [&](std::size_t, std::span<const Hit> hits) {
        all.insert(all.end(), hits.begin(), hits.end());
    });
    return all;
}

void Index::search(std::span<const std::string_view> queries, const SearchOptions& options,
                   const HitHandler& on_hits) const {
    const IndexParts& first = (*shards_)[0];
    if (shards_->size() == 1) {
        return search::find_hits(first.target, first.costs, queries, options, on_hits);
    }
    search::check_options(first.target, options);
    for (const std::string_view query : queries) search::check_query(query, options);
    shards::search_jointly(shards_->size(), std::bind_front(search_shard, std::cref(*shards_)),
                           queries, options, on_hits);
}

std::uint64_t Index::count(std::string_view query, const SearchOptions& options) const {
    return count(std::span(&query, 1), options).front();
}

std::vector<std::uint64_t> Index::count(std::span<const std::string_view> queries,
                                        const SearchOptions& options) const {
    std::vector<std::uint64_t> counts(queries.size());
    if (search::wants_best(options)) {
        search(queries, options,
               [&](std::size_t query, std::span<const Hit> hits) { counts[query] += hits.size(); });
        return counts;
    }
    for (const IndexParts& shard : *shards_) {
        search::count_hits(shard.target, shard.costs, queries, options, counts);
    }
    for (std::uint64_t& count : counts) count = std::min(count, search::hit_limit(options));
    return counts;
}

std::string Index::alignment(std::string_view query, const Hit& hit,
                             const SearchOptions& options) const {
    const auto [parts, extent] = checked_home(*shards_, hit.document, hit.start, hit.end);
    Hit in_shard = hit;
    in_shard.document = extent.document;
    return search::align_hit(parts.target, query, in_shard, options);
}

}  // namespace suffice
