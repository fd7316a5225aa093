#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace suffice::cli {

/// The sum of one_or_zero(at) for each place below `size`. It is taken in bytes, a piece at a time,
/// which lets a vector instruction take 16 places.
template <typename Test>
std::size_t count_places(std::size_t size, const Test& one_or_zero) {
    constexpr std::size_t piece = 240;
    std::size_t total = 0;
    for (std::size_t first = 0; first < size; first += piece) {
        std::uint8_t count = 0;
        for (std::size_t at = first; at < std::min(size, first + piece); ++at) {
            const std::uint8_t found = one_or_zero(at);
            count += found;
        }
        total += count;
    }
    return total;
}

}  // namespace suffice::cli
