#pragma once

#include <cstddef>
#include <span>

#include "engine/sort/large_array.hpp"

namespace suffice::esa {

/// The child table of Abouelhoda, Kurtz and Ohlebusch (2004), as each row's distance to its link.
///
/// Take lcp to be -1 before row 1 and after the last row. Where lcp falls after a row, the row
/// holds up of the next row, which lies at or above it. Any other row holds its next l-index, or
/// down if it has none; these lie below it.
///
/// Linear time and no further memory: while a row is on the stack, its cell names the row under it.
template <typename Entry>
sort::LargeArray<Entry> child_distances(std::span<const Entry> lcp) {
    sort::LargeArray<Entry> child(lcp.size());
    // Pops `top`, the row just passed, and each row under it that `closes`. Returns the new top.
    const auto pop = [cells = child.data()](Entry top, auto closes) {
        Entry popped = top;
        Entry under = cells[top];
        while (closes(under)) {
            const Entry row = under;
            under = cells[row];
            cells[row] = popped - row;
            popped = row;
        }
        cells[top] = top - popped;
        return under;
    };
    if (lcp.size() < 2) return child;
    for (Entry row = 2; row < lcp.size(); ++row) {
        const Entry depth = lcp[row];
        const auto is_deeper = [&](Entry other) { return lcp[other] > depth; };
        child[row] = is_deeper(row - 1) ? pop(row - 1, is_deeper) : row - 1;
    }
    pop(static_cast<Entry>(lcp.size() - 1), [](Entry row) { return row != 0; });
    child[0] = 1;
    return child;
}

}  // namespace suffice::esa
