#pragma once

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cstddef>
#include <span>

#include "engine/sort/large_array.hpp"
#include "engine/sort/prefetch.hpp"

namespace suffice::esa {

/// The inverse of `pos`. Runs on the threads of the current TBB arena.
template <typename Entry>
sort::LargeArray<Entry> rank_table(std::span<const Entry> pos) {
    static constexpr std::size_t chunk_rows = std::size_t{1} << 16;
    sort::LargeArray<Entry> rank(pos.size());
    tbb::parallel_for(std::size_t{0}, pos.size(), chunk_rows, [&](std::size_t first) {
        const std::size_t last = std::min(first + chunk_rows, pos.size());
        for (std::size_t row = first; row < last; ++row) {
            sort::prefetch_element(rank.data(), pos[std::min(row + sort::lookahead, last - 1)]);
            rank[pos[row]] = static_cast<Entry>(row);
        }
    });
    return rank;
}

}  // namespace suffice::esa
