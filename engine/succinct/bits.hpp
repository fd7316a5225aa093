#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace suffice::succinct {

/// A word whose lowest `count` bits are set. count < 64.
constexpr std::uint64_t low_bits(std::uint64_t count) { return (std::uint64_t{1} << count) - 1; }

/// As low_bits, for any count.
constexpr std::uint64_t low_bits_up_to_all(std::uint64_t count) {
    return count < 64 ? low_bits(count) : ~std::uint64_t{0};
}

/// All ones if bit `bit` of `value` is set, else zero.
constexpr std::uint64_t spread_bit(std::uint64_t value, unsigned bit) {
    return 0 - ((value >> bit) & 1);
}

constexpr unsigned count_ones(std::uint64_t word) {
    return static_cast<unsigned>(std::popcount(word));
}

/// The bits needed for values up to `largest`; at least one.
constexpr unsigned width_for(std::uint64_t largest) {
    return std::max(1U, static_cast<unsigned>(std::bit_width(largest)));
}

/// Bits [shift, shift + 64) of the 128-bit number high:low. shift < 64.
constexpr std::uint64_t funnel(std::uint64_t low, std::uint64_t high, unsigned shift) {
    return (low >> shift) | (high << 1 << (63 - shift));
}

inline std::uint64_t load_word(const void* bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return word;
}

/// Bit `bit` of each of 64 bytes, as one word.
inline std::uint64_t gather_bit(const std::uint8_t* bytes, unsigned bit) {
    std::uint64_t word = 0;
#if defined(__SSE2__)
    for (std::size_t at = 0; at < 64; at += 16) {
        const __m128i part = _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes + at));
        const int tops = _mm_movemask_epi8(_mm_slli_epi16(part, static_cast<int>(7 - bit)));
        word |= static_cast<std::uint64_t>(tops) << at;
    }
#else
    for (std::size_t at = 0; at < 64; at += 8) {
        const std::uint64_t ones = (load_word(bytes + at) >> bit) & 0x0101010101010101;
        word |= (ones * 0x0102040810204080 >> 56) << at;
    }
#endif
    return word;
}

/// A bit for each of 16 bytes: whether it equals `value`.
inline std::uint64_t places_of_byte(const std::uint8_t* bytes, std::uint8_t value) {
#if defined(__SSE2__)
    const __m128i loaded = _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes));
    return _mm_movemask_epi8(_mm_cmpeq_epi8(loaded, _mm_set1_epi8(static_cast<char>(value))));
#else
    std::uint64_t places = 0;
    for (std::size_t at = 0; at < 16; ++at) places |= std::uint64_t{bytes[at] == value} << at;
    return places;
#endif
}

/// Starts to fetch the cache line `offset` bytes after `base`. Any offset is safe.
///
/// It goes to the second-level cache, which can wait for about twice as many lines as the first.
inline void prefetch(const void* base, std::uint64_t offset) {
    const std::uintptr_t address = reinterpret_cast<std::uintptr_t>(base) + offset;
    // NOLINTNEXTLINE(performance-no-int-to-ptr): pointer arithmetic must stay inside its array.
    __builtin_prefetch(reinterpret_cast<const void*>(address), 0, 2);
    // GCC takes a function that only prefetches for one without effect, and drops calls to it.
    asm volatile("");
}

}  // namespace suffice::succinct
