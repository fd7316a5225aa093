// The entry points of the search layer. Index's comments say what they do and throw.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/search_types.hpp>

#include "engine/search/costs.hpp"
#include "engine/search/target.hpp"

namespace suffice::search {

void find_hits(const Target& target, const Costs& costs, std::span<const std::string_view> queries,
               const SearchOptions& options, const HitHandler& on_hits);

std::vector<std::uint64_t> count_hits(const Target& target, const Costs& costs,
                                      std::span<const std::string_view> queries,
                                      const SearchOptions& options);

/// `hit` lies inside its document.
std::string align_hit(const Target& target, std::string_view query, const Hit& hit,
                      const SearchOptions& options);

}  // namespace suffice::search
