#pragma once

#include <cstddef>
#include <cstdint>

namespace suffice::sort {

/// How many steps ahead of a scan its random reads are fetched: enough to cover a miss to memory.
inline constexpr std::size_t lookahead = 96;

/// How far ahead of a bucket's next slot memory is fetched: the processor follows only a few of the
/// streams that a scan writes.
inline constexpr std::size_t write_ahead = 24;

/// Fetches `array[index]` into the second-level cache, which keeps twice as many fetches in flight
/// as the first. The index may be wild, as it may come from a slot that has not been filled yet.
template <typename T>
void prefetch(const T* array, std::size_t index) {
    const std::uintptr_t address = reinterpret_cast<std::uintptr_t>(array) + index * sizeof(T);
    __builtin_prefetch(reinterpret_cast<const void*>(address), 0, 1);
    asm volatile("");  // or GCC may drop the call as one without effect
}

/// Fetches the two codes before a suffix. They seldom lie in two cache lines, but a single read
/// that misses costs as much as dozens of steps.
template <typename Code>
void prefetch_before(const Code* text, std::size_t position) {
    prefetch(text, position - 1);
    prefetch(text, position - 2);
}

}  // namespace suffice::sort
