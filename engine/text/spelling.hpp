#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "engine/succinct/packed_array.hpp"
#include "engine/text/alphabet.hpp"
#include "engine/text/letter_source.hpp"

namespace suffice::text {

/// What the symbols of dna and protein leave out: case, U for T, and which letter an unknown
/// symbol was. Real sequences keep one style for long stretches, so only the changes are stored.
class Spelling {
public:
    Spelling() = default;
    Spelling(format::Container& container, Alphabet alphabet);

    /// Writes the input's letters for the symbols that stand at `start`.
    void spell(Position start, std::span<const Symbol> symbols, char* letters) const;

private:
    Alphabet alphabet_ = Alphabet::dna;
    succinct::PackedArray changes_;  ///< The positions from which each style holds.
    succinct::PackedArray styles_;
};

/// `starts` is DocumentList::starts().
void write_spelling(format::ContainerWriter& container, Alphabet alphabet,
                    const LetterSource& letters, std::span<const Position> starts);

}  // namespace suffice::text
