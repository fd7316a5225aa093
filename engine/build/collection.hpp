#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include <suffice/input.hpp>

#include "engine/build/budget.hpp"
#include "engine/build/letters.hpp"
#include "engine/text/document_reader.hpp"
#include "engine/text/documents.hpp"

namespace suffice::building {

/// How often each byte value occurs.
using LetterCounts = std::array<std::uint64_t, 256>;

/// The documents of all inputs.
struct Collection {
    Letters letters;  ///< As read, with a zero after each document.
    text::DocumentList documents;
    LetterCounts counts{};               ///< Those zeros are not counted.
    std::uint64_t sequence_records = 0;  ///< The documents that came from FASTA or FASTQ.

    [[nodiscard]] std::uint64_t rows() const { return documents.starts().back(); }
};

/// Where documents come from.
struct DocumentSource {
    std::string name;  ///< For messages.
    std::function<void(text::DocumentSink&)> read;
    std::uint64_t held_bytes = 0;  ///< The memory that `read` holds, if that is much.
};

std::string duplicate_names_warning(std::uint64_t duplicates, std::string_view first);
[[noreturn]] void throw_nothing_to_index(std::string_view source, std::uint64_t documents);

/// Names the unnamed documents by their numbers, and warns of names that repeat. Throws InputError
/// if there is no letter to index, and ResourceError if the names exceed the budget. The source is
/// gone on return.
Collection read_collection(DocumentSource source, const Budget& budget,
                           const WarningHandler& on_warning);

}  // namespace suffice::building
