#include "engine/text/stored_text.hpp"

#include <algorithm>
#include <array>

namespace suffice::text {
namespace {

bool has_spelling(Alphabet alphabet, Keeping keeping) {
    return keeping == Keeping::letters ? alphabet == Alphabet::dna : alphabet != Alphabet::bytes;
}

}  // namespace

StoredText::StoredText(format::Container& container, Alphabet alphabet, std::uint64_t size,
                       Keeping keeping)
    : Letters(alphabet),
      size_(size),
      keeping_(keeping),
      symbols_(&symbols_of(alphabet)),
      documents_(container, size) {
    if (has_spelling(alphabet, keeping)) spelling_ = Spelling(container, alphabet);
    if (!has_letters()) return;
    if (alphabet == Alphabet::dna) {
        show(PackedDna(container, size));
    } else {
        const auto bytes = container.claim_array<char>("text");
        container.expect(bytes.size() == size, "text");
        show({bytes.data(), bytes.size()});
    }
}

void StoredText::read(Position start, std::span<Symbol> symbols) const {
    if (alphabet() == Alphabet::dna) return read_in_document(start, symbols);
    for (std::size_t at = 0; at < symbols.size(); ++at) symbols[at] = (*this)[start + at];
}

void StoredText::spell(Position start, std::span<const Symbol> symbols, char* spelled) const {
    if (alphabet() != Alphabet::bytes) return spelling_.spell(start, symbols, spelled);
    for (const Symbol symbol : symbols) *spelled++ = letter_of(Alphabet::bytes, symbol);
}

std::string StoredText::extract(Position start, Position end) const {
    if (alphabet() != Alphabet::dna) return std::string(letters().substr(start, end - start));
    std::string spelled(end - start, '\0');
    std::array<Symbol, 1024> buffer;
    for (std::size_t done = 0; done < spelled.size(); done += buffer.size()) {
        const auto symbols =
            std::span(buffer).first(std::min(buffer.size(), spelled.size() - done));
        read(start + done, symbols);
        spell(start + done, symbols, &spelled[done]);
    }
    return spelled;
}

void write_text(format::ContainerWriter& container, Alphabet alphabet, const LetterSource& letters,
                const DocumentList& documents, Keeping keeping) {
    documents.write(container);
    if (keeping == Keeping::letters && alphabet == Alphabet::dna) {
        write_packed_dna(container, letters, documents.starts());
    } else if (keeping == Keeping::letters) {
        container.begin("text", 8);
        letters.for_each_piece([&](Position, std::string_view piece) {
            container.append(std::as_bytes(std::span(piece)));
        });
        container.end(letters.size());
    }
    if (has_spelling(alphabet, keeping)) {
        write_spelling(container, alphabet, letters, documents.starts());
    }
}

}  // namespace suffice::text
