// The entry points of the search layer. Index's comments say what they do and throw.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include <suffice/search_types.hpp>

#include "engine/search/costs.hpp"
#include "engine/search/target.hpp"

namespace suffice::search {

void find_hits(const Target& target, const Costs& costs, std::span<const std::string_view> queries,
               const SearchOptions& options, const HitHandler& on_hits);

/// Adds to each query's count, and ignores the options `best` and `max_hits`.
void count_hits(const Target& target, const Costs& costs, std::span<const std::string_view> queries,
                const SearchOptions& options, std::span<std::uint64_t> counts);

/// `hit` lies inside its document.
std::string align_hit(const Target& target, std::string_view query, const Hit& hit,
                      const SearchOptions& options);

}  // namespace suffice::search
