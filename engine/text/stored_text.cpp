#include "engine/text/stored_text.hpp"

#include <algorithm>
#include <array>

namespace suffice::text {

StoredText::StoredText(format::Container& container, Alphabet alphabet, std::uint64_t size)
    : alphabet_(alphabet),
      size_(size),
      symbols_(&symbols_of(alphabet)),
      documents_(container, size) {
    if (alphabet == Alphabet::dna) {
        dna_ = PackedDna(container, size);
        spelling_ = Spelling(container, alphabet);
    } else {
        const auto letters = container.claim_array<char>("text");
        container.expect(letters.size() == size, "text");
        letters_ = {letters.data(), letters.size()};
    }
}

void StoredText::read(Position start, std::span<Symbol> symbols) const {
    if (alphabet_ != Alphabet::dna) {
        for (std::size_t at = 0; at < symbols.size(); ++at) symbols[at] = (*this)[start + at];
        return;
    }
    for (std::size_t first = 0; first < symbols.size(); first += 64) {
        const auto unpacked = dna_.unpack(start + first);
        std::copy_n(unpacked.begin(), std::min(unpacked.size(), symbols.size() - first),
                    &symbols[first]);
    }
}

std::string StoredText::extract(Position start, Position end) const {
    if (alphabet_ != Alphabet::dna) return std::string(letters_.substr(start, end - start));
    std::string letters(end - start, '\0');
    std::array<Symbol, 1024> buffer;
    for (std::size_t done = 0; done < letters.size(); done += buffer.size()) {
        const auto symbols =
            std::span(buffer).first(std::min(buffer.size(), letters.size() - done));
        read(start + done, symbols);
        spelling_.spell(start + done, symbols, &letters[done]);
    }
    return letters;
}

void write_text(format::ContainerWriter& container, Alphabet alphabet, const LetterSource& letters,
                const DocumentList& documents) {
    documents.write(container);
    if (alphabet == Alphabet::dna) {
        write_packed_dna(container, letters, documents.starts());
        write_spelling(container, alphabet, letters, documents.starts());
    } else {
        container.begin("text", 8);
        letters.for_each_piece([&](Position, std::string_view piece) {
            container.append(std::as_bytes(std::span(piece)));
        });
        container.end(letters.size());
    }
}

}  // namespace suffice::text
