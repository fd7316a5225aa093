#pragma once

#include <optional>

#include "engine/build/collection.hpp"

namespace suffice::building {

/// The `forced` alphabet; else dna or protein, by their letters, if all documents are FASTA or
/// FASTQ records; else bytes. Warns of letters that are foreign to the result.
Alphabet choose_alphabet(const Collection& collection, std::optional<Alphabet> forced,
                         const WarningHandler& on_warning);

}  // namespace suffice::building
