#include <fmt/core.h>

#include <utility>

#include <suffice/index.hpp>

#include "engine/api/index_parts.hpp"
#include "engine/search/search.hpp"

namespace suffice {
namespace {

text::Extent checked_extent(const text::Documents& documents, std::uint64_t number,
                            std::uint64_t start = 0, std::uint64_t end = 0) {
    if (number >= documents.count()) {
        throw ArgumentError(
            fmt::format("there is no document {}: the index has {}, numbered from 0", number,
                        documents.count()));
    }
    const text::Extent extent = documents.extent(number);
    if (start > end || end > extent.end - extent.start) {
        throw ArgumentError(fmt::format("{}-{} is no span of document {}, which has {} letters",
                                        start, end, number, extent.end - extent.start));
    }
    return extent;
}

}  // namespace

Index::Index(std::shared_ptr<const IndexParts> parts) : parts_(std::move(parts)) {}

Index Index::open(const std::filesystem::path& path) {
    return Index(std::make_shared<const IndexParts>(path));
}

Alphabet Index::alphabet() const { return parts_->metadata.alphabet; }

IndexInfo Index::info() const {
    IndexInfo info{.format_version = parts_->container.version(),
                   .profile = parts_->metadata.profile,
                   .alphabet = alphabet(),
                   .documents = document_count(),
                   .letters = parts_->text.size() - document_count(),
                   .sample_rate = parts_->metadata.fm.sample_rate,
                   .bwt_runs = parts_->metadata.bwt_runs,
                   .file_bytes = parts_->container.file_bytes(),
                   .sections = {}};
    for (const format::Section& section : parts_->container.sections()) {
        info.sections.push_back({section.name, section.bytes.size()});
    }
    return info;
}

std::uint64_t Index::document_count() const { return parts_->text.documents().count(); }

Document Index::document(std::uint64_t number) const {
    const text::Documents& documents = parts_->text.documents();
    const text::Extent extent = checked_extent(documents, number);
    return {documents.name(number), documents.description(number), extent.end - extent.start};
}

std::string Index::extract(std::uint64_t document, std::uint64_t start, std::uint64_t end) const {
    const text::Extent extent = checked_extent(parts_->text.documents(), document, start, end);
    return parts_->text.extract(extent.start + start, extent.start + end);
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
    search::find_hits(parts_->target, parts_->costs, queries, options, on_hits);
}

std::uint64_t Index::count(std::string_view query, const SearchOptions& options) const {
    return count(std::span(&query, 1), options).front();
}

std::vector<std::uint64_t> Index::count(std::span<const std::string_view> queries,
                                        const SearchOptions& options) const {
    return search::count_hits(parts_->target, parts_->costs, queries, options);
}

std::string Index::alignment(std::string_view query, const Hit& hit,
                             const SearchOptions& options) const {
    checked_extent(parts_->text.documents(), hit.document, hit.start, hit.end);
    return search::align_hit(parts_->target, query, hit, options);
}

}  // namespace suffice
