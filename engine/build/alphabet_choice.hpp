#pragma once

#include <cstdint>
#include <optional>

#include "engine/build/collection.hpp"

namespace suffice::building {

/// All that the choice depends on.
struct Census {
    LetterCounts counts{};
    std::uint64_t documents = 0;
    std::uint64_t sequence_records = 0;

    [[nodiscard]] std::uint64_t letters() const;
    Census& operator+=(const Census& more);
    friend bool operator==(const Census&, const Census&) = default;
};

/// The `forced` alphabet; else dna or protein, by their letters, if all documents are FASTA or
/// FASTQ records; else bytes. Warns of letters that are foreign to the result.
Alphabet choose_alphabet(const Census& census, std::optional<Alphabet> forced,
                         const WarningHandler& on_warning);

}  // namespace suffice::building
