#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace suffice {

enum class Drawing : std::uint8_t {
    tree,          ///< The suffix tree, with its suffix links.
    intervals,     ///< The same tree as lcp-intervals.
    dawg,          ///< The directed acyclic word graph.
    compact_dawg,  ///< The same without the nodes that have only one way on.
    wavelet,       ///< The wavelet tree of the BWT, in the shape that an index gives it.
};

/// A drawing with more nodes than this, or three times as many edges, is refused.
inline constexpr std::size_t max_drawing_nodes = 1000;

struct DrawOptions {
    std::string prefix{};     ///< Only the suffixes that start with this.
    std::uint32_t depth = 0;  ///< Only this many edges down from there; 0 means all.
};

}  // namespace suffice
