#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "engine/text/alphabet.hpp"
#include "engine/text/documents.hpp"
#include "engine/text/packed_dna.hpp"
#include "engine/text/spelling.hpp"

namespace suffice::text {

/// A view of the indexed documents. Dna is packed; protein and bytes are kept as their letters,
/// with a zero for each terminator. Terminators stand past the end, so any position is safe.
class StoredText {
public:
    /// `size` counts letters and terminators.
    StoredText(format::Container& container, Alphabet alphabet, std::uint64_t size);

    [[nodiscard]] Alphabet alphabet() const { return alphabet_; }
    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] const Documents& documents() const { return documents_; }
    /// Only for dna.
    [[nodiscard]] const PackedDna& dna() const { return dna_; }
    /// Only for protein and bytes.
    [[nodiscard]] std::string_view letters() const { return letters_; }

    [[nodiscard]] Symbol operator[](Position position) const {
        if (alphabet_ == Alphabet::dna) return dna_[position];
        if (position >= size_) return terminator;
        const char letter = letters_[position];
        if (letter == '\0' && documents_.extent_at(position).end == position) return terminator;
        return (*symbols_)[letter];
    }

    /// Fills `symbols` with those from `start` on.
    void read(Position start, std::span<Symbol> symbols) const;

    /// The input's letters at [start, end), which lies inside one document's extent.
    [[nodiscard]] std::string extract(Position start, Position end) const;

    /// Fetches the 64 symbols from `start` on: for dna, their bases.
    void prefetch(Position start) const {
        if (alphabet_ == Alphabet::dna) return dna_.prefetch_bases(start);
        succinct::prefetch(letters_.data(), start);
        succinct::prefetch(letters_.data(), start + 32);
    }

private:
    Alphabet alphabet_;
    std::uint64_t size_;
    const SymbolTable* symbols_;
    Documents documents_;
    PackedDna dna_;
    Spelling spelling_;
    std::string_view letters_;
};

/// Writes the documents and their letters.
void write_text(format::ContainerWriter& container, Alphabet alphabet, const LetterSource& letters,
                const DocumentList& documents);

}  // namespace suffice::text
