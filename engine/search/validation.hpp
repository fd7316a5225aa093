#pragma once

#include <cstdint>
#include <string_view>

#include <suffice/search_types.hpp>

#include "engine/search/target.hpp"

namespace suffice::search {

inline std::uint32_t errors_of(const SearchOptions& options) {
    return options.edits > 0 ? options.edits : options.mismatches;
}

/// Throws ArgumentError, or IncompatibleIndexError for a method that the profile cannot serve.
void check_options(const Target& target, const SearchOptions& options);

/// Throws ArgumentError.
void check_query(std::string_view query, const SearchOptions& options);

}  // namespace suffice::search
