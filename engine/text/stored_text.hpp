#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "engine/text/alphabet.hpp"
#include "engine/text/documents.hpp"
#include "engine/text/letters.hpp"
#include "engine/text/spelling.hpp"

namespace suffice::text {

/// A compact index keeps only what its BWT cannot give back: the documents and the spelling.
enum class Keeping : std::uint8_t { letters, spelling };

/// A view of the indexed documents. Terminators stand past the end, so any position is safe. Unless
/// it has_letters(), only size(), documents() and spell() may be used.
class StoredText : public Letters {
public:
    /// `size` counts letters and terminators.
    StoredText(format::Container& container, Alphabet alphabet, std::uint64_t size,
               Keeping keeping = Keeping::letters);

    [[nodiscard]] bool has_letters() const { return keeping_ == Keeping::letters; }
    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] const Documents& documents() const { return documents_; }

    [[nodiscard]] Symbol operator[](Position position) const {
        if (alphabet() == Alphabet::dna) return dna()[position];
        if (position >= size_) return terminator;
        const char letter = letters()[position];
        if (letter == '\0' && documents_.extent_at(position).end == position) return terminator;
        return (*symbols_)[letter];
    }

    /// Fills `symbols` with those from `start` on.
    void read(Position start, std::span<Symbol> symbols) const;

    /// The input's letters at [start, end), which lies inside one document's extent.
    [[nodiscard]] std::string extract(Position start, Position end) const;

    /// Writes the input's letters for the symbols that stand at `start`. Not for protein whose
    /// letters are kept.
    void spell(Position start, std::span<const Symbol> symbols, char* spelled) const;

private:
    std::uint64_t size_;
    Keeping keeping_;
    const SymbolTable* symbols_;
    Documents documents_;
    Spelling spelling_;
};

/// Writes the documents and their letters.
void write_text(format::ContainerWriter& container, Alphabet alphabet, const LetterSource& letters,
                const DocumentList& documents, Keeping keeping = Keeping::letters);

}  // namespace suffice::text
