#pragma once

#include <cstdint>
#include <string_view>

#include <suffice/search_types.hpp>

#include "engine/search/target.hpp"

namespace suffice::search {

inline std::uint32_t errors_of(const SearchOptions& options) {
    return options.edits > 0 ? options.edits : options.mismatches;
}

/// Without errors every hit is a best one.
inline bool wants_best(const SearchOptions& options) {
    return options.best && errors_of(options) > 0;
}

inline std::uint64_t hit_limit(const SearchOptions& options) {
    return options.max_hits == 0 ? ~std::uint64_t{0} : options.max_hits;
}

/// Throws ArgumentError, or IncompatibleIndexError for a method that the profile cannot serve.
void check_options(const Target& target, const SearchOptions& options);

/// Throws ArgumentError.
void check_query(std::string_view query, const SearchOptions& options);

}  // namespace suffice::search
