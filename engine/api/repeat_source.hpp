// What repeats, matches and the suffix tree share on their way from an Index to engine/repeats.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>

#include "engine/api/shard_list.hpp"
#include "engine/repeats/query_text.hpp"

namespace suffice {

/// Throws IncompatibleIndexError, naming `purpose`, unless the profile is full.
inline repeats::Source repeat_source(const Index& index, std::string_view purpose) {
    const IndexParts& parts = IndexAccess::shards(index).only_file(purpose);
    return {parts.text, parts.fm, parts.suffix_array(purpose)};
}

inline repeats::StrandChoice checked_strands(const Index& index, Strands strands) {
    const bool is_dna = index.alphabet() == Alphabet::dna;
    if (strands == Strands::reverse && !is_dna) {
        throw ArgumentError("only a dna index has a reverse strand");
    }
    return {.forward = strands != Strands::reverse,
            .reverse = is_dna && strands != Strands::forward};
}

inline std::uint64_t checked_min_length(std::uint64_t min_length) {
    if (min_length == 0) throw ArgumentError("the least length must be 1 or more");
    return min_length;
}

/// The span lies inside its document even in a damaged file.
inline Hit span_at(const repeats::Source& source, text::Position position, std::uint64_t length) {
    const text::Extent extent = source.text.documents().extent_at(position);
    position = std::clamp(position, extent.start, extent.end);
    const std::uint64_t start = position - extent.start;
    return {extent.document, start, start + std::min(length, extent.end - position)};
}

}  // namespace suffice
