#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>

namespace suffice {

/// The longest query that search and count take, in letters.
inline constexpr std::size_t max_query_length = 1'000'000;

/// A hit on the reverse strand is a hit of the query's reverse complement.
enum class Strand : std::uint8_t { forward, reverse };

/// Only dna has a reverse strand: elsewhere `both` means forward, and `reverse` is refused.
enum class Strands : std::uint8_t { both, forward, reverse };

/// How hits are found. Every method gives the same hits.
enum class Method : std::uint8_t {
    automatic,
    backward,   ///< Exact: backward search in the FM-index.
    binary,     ///< Exact, profile full: binary search on pos.
    lcp_lr,     ///< Exact, profile full: binary search in O(m + log n), by range minima.
    child,      ///< Exact, profile full: descent through the child table.
    schemes,    ///< Bidirectional search schemes, with verification in the text.
    backtrack,  ///< Backtracking in the FM-index, pruned by a lower bound.
};

struct SearchOptions {
    std::uint32_t mismatches = 0;  ///< Substitutions allowed. Not together with `edits`.
    std::uint32_t edits = 0;       ///< Substitutions, insertions and deletions allowed.
    bool all_starts = false;       ///< With `edits`: every start within reach, not one per site.
    Strands strands = Strands::both;
    Method method = Method::automatic;
    bool iupac = false;              ///< dna: a code in the query matches the bases it stands for.
    bool ignore_case = false;        ///< bytes: ASCII letters match in either case.
    bool equate_il = false;          ///< protein: I and L match each other.
    std::uint32_t exact_prefix = 0;  ///< No error may fall in this many first letters of the query.
    std::uint32_t exact_suffix = 0;  ///< Nor in this many last letters.
    bool best = false;               ///< Only the hits with the query's least distance.
    std::uint64_t max_hits = 0;      ///< Only each query's first hits; 0 means all.
};

/// A span of one document: 0-based, end-exclusive, on the forward text.
struct Hit {
    std::uint64_t document = 0;
    std::uint64_t start = 0;
    std::uint64_t end = 0;
    Strand strand = Strand::forward;
    std::uint32_t distance = 0;

    friend bool operator==(const Hit&, const Hit&) = default;
};

/// Receives some hits of the query with the given number. Calls come in query order, and hits by
/// document, start and strand. A query without hits causes no call; one with many causes several.
/// The span dies with the call. An exception ends the search and reaches its caller.
using HitHandler = std::function<void(std::size_t query, std::span<const Hit> hits)>;

}  // namespace suffice
