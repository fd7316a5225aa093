#pragma once

#include <cstddef>
#include <cstdint>

#include "engine/repeats/query_text.hpp"

namespace suffice::repeats {

/// A comparison of queries with an index.
struct MatchJob {
    const Source& source;
    const QueryText& queries;
    std::uint64_t min_length;  ///< Not 0.
    unsigned threads;          ///< 0 means every usable core.
};

/// Letters of a QueryText that equal those at a position of the text.
struct StrandMatch {
    std::size_t strand = 0;
    std::uint64_t start = 0;  ///< An offset in the QueryText.
    std::uint64_t length = 0;
    Position position = 0;

    [[nodiscard]] std::uint64_t end() const { return start + length; }
};

}  // namespace suffice::repeats
