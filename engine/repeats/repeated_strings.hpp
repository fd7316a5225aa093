// Each function takes time linear in the text, and reports in the suffix tree's postorder: sorted,
// except that a string follows its extensions. No least length is 0.
#pragma once

#include <cstdint>
#include <functional>

#include "engine/repeats/source.hpp"

namespace suffice::repeats {

/// Both ends are included.
struct Bounds {
    std::uint64_t least = 0;
    std::uint64_t most = 0;
};

/// Receives the prefixes of `rows` that have these lengths. They occur nowhere else.
using StringHandler = std::function<void(Rows rows, Bounds lengths)>;

/// The repeats that lose an occurrence by every extension to the left or right.
void find_maximal(const Source& source, std::uint64_t min_length, const StringHandler& on_repeat);

/// The repeats that lie in no other repeat.
void find_supermaximal(const Source& source, std::uint64_t min_length,
                       const StringHandler& on_repeat);

void find_longest(const Source& source, std::uint64_t min_length, const StringHandler& on_repeat);

/// All strings with such a length and count, an edge of the tree at a time.
void find_frequent(const Source& source, Bounds lengths, Bounds counts,
                   const StringHandler& on_strings);

}  // namespace suffice::repeats
