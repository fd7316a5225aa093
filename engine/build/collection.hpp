#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include <suffice/input.hpp>

#include "engine/sort/large_array.hpp"
#include "engine/text/document_reader.hpp"
#include "engine/text/documents.hpp"

namespace suffice::building {

/// How often each byte value occurs.
using LetterCounts = std::array<std::uint64_t, 256>;

/// The documents of all inputs, in memory.
struct Collection {
    sort::LargeArray<char> letters;  ///< As read, with a zero after each document.
    text::DocumentList documents;
    LetterCounts counts{};               ///< Those zeros are not counted.
    std::uint64_t sequence_records = 0;  ///< The documents that came from FASTA or FASTQ.

    [[nodiscard]] std::uint64_t rows() const { return documents.starts().back(); }
};

/// Names the unnamed documents by their numbers, and warns of names that repeat. Throws InputError
/// if there is no letter to index.
Collection read_collection(const std::vector<text::InputFile>& files, const InputOptions& options,
                           const WarningHandler& on_warning);

}  // namespace suffice::building
