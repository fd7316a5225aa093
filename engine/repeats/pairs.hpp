#pragma once

#include <cstdint>
#include <functional>

#include "engine/repeats/source.hpp"

namespace suffice::repeats {

/// Receives two positions, `first` not after `second`, and the length of what stands at both.
using PositionPairHandler =
    std::function<void(Position first, Position second, std::uint64_t length)>;

/// The maximal repeated pairs (Gusfield 1997, section 7.12), in time linear in text and output.
void find_forward_pairs(const Source& source, std::uint64_t min_length,
                        const PositionPairHandler& on_pair);

/// The maximal pairs in which one span is the other's reverse complement, or its own. Found by
/// matching each document's reverse strand against the index.
void find_reverse_pairs(const Source& source, std::uint64_t min_length, unsigned threads,
                        const PositionPairHandler& on_pair);

}  // namespace suffice::repeats
