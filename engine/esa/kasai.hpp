#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "engine/sort/large_array.hpp"
#include "engine/sort/prefetch.hpp"

namespace suffice::esa {

/// The lcp table by the algorithm of Kasai et al. (2001). In text order lcp falls by at most one a
/// step, so there are fewer than 3n comparisons. A common prefix ends before a terminator (code 0).
template <typename Code, typename Entry>
sort::LargeArray<Entry> kasai_lcp(std::span<const Code> text, std::span<const Entry> pos,
                                  std::span<const Entry> rank) {
    sort::LargeArray<Entry> lcp(text.size());
    std::size_t length = 0;
    for (std::size_t position = 0; position < text.size(); ++position) {
        const auto row_in = [&](std::size_t steps) {
            return std::max<std::size_t>(rank[std::min(position + steps, text.size() - 1)], 1);
        };
        sort::prefetch_element(pos.data(), row_in(sort::lookahead) - 1);
        sort::prefetch_element(lcp.data(), row_in(sort::lookahead));
        sort::prefetch_element(text.data(), pos[row_in(sort::lookahead / 2) - 1] + length);
        if (text[position] == 0) continue;  // Its row may be the first, and its lcp is 0.
        const std::size_t above = pos[rank[position] - 1];
        while (text[position + length] != 0 && text[position + length] == text[above + length]) {
            ++length;
        }
        lcp[rank[position]] = static_cast<Entry>(length);
        if (length > 0) --length;
    }
    return lcp;
}

}  // namespace suffice::esa
