#pragma once

#include <span>
#include <string>
#include <string_view>

#include "tests/support/reference.hpp"

/// Words for failed search tests: enough to repeat the case by hand.
namespace suffice::testing {

std::string describe(const Corpus& corpus);
std::string describe(std::string_view query, const SearchOptions& options);
/// As "document:start-end strand distance", joined by commas.
std::string describe(std::span<const Hit> hits);

/// Fails the test, showing the first rows that differ, unless the two are equal.
void require_same_hits(std::span<const Hit> found, std::span<const Hit> expected);

}  // namespace suffice::testing
