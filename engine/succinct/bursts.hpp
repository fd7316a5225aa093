#pragma once

#include <algorithm>
#include <cstddef>

namespace suffice::succinct {

inline constexpr std::size_t burst_size = 32;

/// Calls work(0) to work(count - 1), having called fetch() for each a while before.
///
/// A prefetch holds its place in the processor's window until its address is translated. Spread
/// through long loop bodies, only two or three of them overlap; in a tight burst, all do.
template <typename Fetch, typename Work>
void in_bursts(std::size_t count, const Fetch& fetch, const Work& work) {
    std::size_t fetched = 0;
    for (std::size_t first = 0; first < count; first += burst_size) {
        for (const std::size_t end = std::min(count, first + 2 * burst_size); fetched < end;
             ++fetched) {
            fetch(fetched);
        }
        for (std::size_t at = first; at < std::min(count, first + burst_size); ++at) work(at);
    }
}

}  // namespace suffice::succinct
