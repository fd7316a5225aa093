#pragma once

#include <cstdint>

namespace suffice::sort {

/// A suffix's place in sorted order.
using Row = std::uint64_t;

/// The rows [first, last): the suffixes that start with some string.
struct Rows {
    Row first = 0;
    Row last = 0;

    [[nodiscard]] constexpr std::uint64_t size() const { return last - first; }
    [[nodiscard]] constexpr bool empty() const { return last <= first; }
    friend bool operator==(const Rows&, const Rows&) = default;
};

}  // namespace suffice::sort
