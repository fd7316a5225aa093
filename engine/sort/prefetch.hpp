#pragma once

#include <cstddef>

#include "engine/succinct/bits.hpp"

namespace suffice::sort {

/// How many steps ahead of a scan its random reads are fetched: enough to cover a miss to memory.
inline constexpr std::size_t lookahead = 96;

/// How far ahead of a bucket's next slot memory is fetched: the processor follows only a few of the
/// streams that a scan writes.
inline constexpr std::size_t write_ahead = 24;

/// The index may be wild, as it may come from a slot that has not been filled yet.
template <typename T>
void prefetch_element(const T* array, std::size_t index) {
    succinct::prefetch(array, index * sizeof(T));
}

/// Fetches the two codes before a suffix. They seldom lie in two cache lines, but a single read
/// that misses costs as much as dozens of steps.
template <typename Code>
void prefetch_before(const Code* text, std::size_t position) {
    prefetch_element(text, position - 1);
    prefetch_element(text, position - 2);
}

}  // namespace suffice::sort
