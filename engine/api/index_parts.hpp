#pragma once

#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>

#include <suffice/index.hpp>

#include "engine/build/metadata.hpp"
#include "engine/esa/enhanced_suffix_array.hpp"
#include "engine/fm/bwt_lcp.hpp"
#include "engine/search/costs.hpp"
#include "engine/search/target.hpp"

namespace suffice {

/// One mapped file, and the views over it.
struct IndexParts {
    IndexParts(const std::filesystem::path& path, format::Descriptor descriptor);
    IndexParts(const IndexParts&) = delete;
    IndexParts& operator=(const IndexParts&) = delete;

    /// Throws IncompatibleIndexError, naming `purpose`, unless the profile is full.
    [[nodiscard]] const esa::EnhancedSuffixArray& suffix_array(std::string_view purpose) const;
    /// For an index that stores no lcp. The first call computes the whole table.
    [[nodiscard]] const fm::BwtLcp& computed_lcp() const;

    format::Container container;
    building::Metadata metadata;
    fm::FmIndex fm;
    text::StoredText text;
    std::optional<esa::EnhancedSuffixArray> esa;
    search::Target target;
    search::Costs costs;

private:
    mutable std::mutex lcp_mutex_;
    mutable std::optional<fm::BwtLcp> lcp_;
};

}  // namespace suffice
