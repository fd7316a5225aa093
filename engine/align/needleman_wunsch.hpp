#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include <suffice/align.hpp>

namespace suffice::aligning {

/// The distance from `first` to each prefix of `second`. Keeps one row of the matrix.
std::vector<std::uint64_t> prefix_distances(std::string_view first, std::string_view second,
                                            const AlignmentCosts& costs);

/// Hands over the cheapest alignments until `wants_more` returns false. Keeps a byte for each cell
/// of the matrix, and takes O(m + n) for each alignment.
void trace_alignments(std::string_view first, std::string_view second, const AlignmentCosts& costs,
                      const std::function<bool(const Alignment&)>& wants_more);

}  // namespace suffice::aligning
