#include "engine/text/letters.hpp"

#include <algorithm>

namespace suffice::text {

void Letters::read_in_document(Position start, std::span<Symbol> symbols) const {
    if (alphabet_ != Alphabet::dna) {
        const SymbolTable& symbol_of = symbols_of(alphabet_);
        for (std::size_t at = 0; at < symbols.size(); ++at) {
            symbols[at] = symbol_of[letters_[start + at]];
        }
        return;
    }
    for (std::size_t first = 0; first < symbols.size(); first += 64) {
        const auto unpacked = dna_.unpack(start + first);
        std::copy_n(unpacked.begin(), std::min(unpacked.size(), symbols.size() - first),
                    &symbols[first]);
    }
}

void LetterBuffer::assign(std::span<const Symbol> symbols) {
    if (alphabet() != Alphabet::dna) {
        // In these alphabets symbols and letters run in step.
        const int shift = letter_of(alphabet(), 1) - 1;
        bytes_.resize(symbols.size());
        std::ranges::transform(symbols, bytes_.begin(), [shift](Symbol symbol) {
            return static_cast<char>(symbol == terminator ? 0 : symbol + shift);
        });
        return show(bytes_);
    }
    bases_.resize(PackedDna::words_for(symbols.size()));
    unknowns_.resize(bases_.size());
    for (std::size_t number = 0; number < bases_.size(); ++number) {
        const auto rest = symbols.subspan(std::min(64 * number, symbols.size()));
        const DnaWord word = pack_dna(rest.first(std::min<std::size_t>(64, rest.size())));
        bases_[number] = {word.low, word.high};
        unknowns_[number] = word.unknown;
    }
    show(PackedDna(bases_.data(), unknowns_.data(), symbols.size()));
}

}  // namespace suffice::text
