// Classical algorithms on strings in memory. Every byte is a letter, and a terminator that sorts
// first is added to each text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace suffice {

struct SuffixTables {
    std::vector<std::uint64_t> pos;
    std::vector<std::uint64_t> lcp;
};

/// Builds Ukkonen's suffix tree and reads the tables off it depth first. Linear time, and about 200
/// bytes a letter.
SuffixTables ukkonen_tables(std::string_view text);

/// An automaton that accepts exactly the suffixes of a text, each with the terminator.
struct WordGraph {
    /// Spells `length` letters from position `start` on; the terminator is at the text's length.
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        std::uint64_t start = 0;
        std::uint64_t length = 0;
    };

    std::size_t nodes = 0;    ///< Node 0 is the start. The one without edges accepts.
    std::vector<Edge> edges;  ///< By node, and then by first letter.
};

/// The directed acyclic word graph: the least such automaton with one letter an edge. Linear time.
WordGraph dawg(std::string_view text);
/// The same without the nodes that have only one way on.
WordGraph compact_dawg(std::string_view text);

/// For each non-empty prefix, the length of its longest border: a shorter string that both starts
/// and ends it. Linear time.
std::vector<std::size_t> border_table(std::string_view pattern);

/// The most K-mers in a de Bruijn sequence.
inline constexpr std::uint64_t max_de_bruijn_words = std::uint64_t{1} << 30;

/// The sequence that holds each string of `order` letters once, and comes first if letters sort as
/// they are given. A `cyclic` one is read as a ring, and so is shorter by order - 1. Throws
/// ArgumentError for no letters, a repeated one, an order outside 1 to 64, or too many K-mers.
std::string de_bruijn(std::string_view letters, unsigned order, bool cyclic = false);

}  // namespace suffice
