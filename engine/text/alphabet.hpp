// A letter is a byte of the input. A symbol is what the index stores for it.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include <suffice/input.hpp>

namespace suffice::text {

/// Symbols sort like their upper-case letters, after the terminator.
using Symbol = std::uint16_t;

/// A place in the concatenation of all documents, each followed by its terminator.
using Position = std::uint64_t;

inline constexpr Symbol terminator = 0;
inline constexpr std::size_t max_symbols = 257;

namespace dna {
inline constexpr Symbol a = 1, c = 2, g = 3, n = 4, t = 5;
}  // namespace dna

/// The terminator included.
constexpr std::size_t symbol_count(Alphabet alphabet) {
    return alphabet == Alphabet::dna ? 6 : alphabet == Alphabet::protein ? 27 : max_symbols;
}

/// The symbol for letters that match nothing. In bytes only the terminator is like that.
constexpr Symbol unknown_symbol(Alphabet alphabet) {
    if (alphabet == Alphabet::bytes) return terminator;
    return alphabet == Alphabet::dna ? dna::n : Symbol{'X' - 'A' + 1};
}

constexpr bool can_match(Alphabet alphabet, Symbol symbol) {
    return symbol != terminator && symbol != unknown_symbol(alphabet);
}

/// A symbol for each letter.
class SymbolTable {
public:
    constexpr Symbol operator[](char letter) const {
        return symbols_[static_cast<std::uint8_t>(letter)];
    }
    constexpr Symbol& operator[](char letter) {
        return symbols_[static_cast<std::uint8_t>(letter)];
    }

private:
    std::array<Symbol, 256> symbols_{};
};

const SymbolTable& symbols_of(Alphabet alphabet);

/// In upper case for dna and protein. The symbol is not the terminator.
char letter_of(Alphabet alphabet, Symbol symbol);

/// Writes the opposite strand's letters, in the same case. Covers IUPAC codes; others stay.
void reverse_complement(std::string_view letters, char* opposite);

}  // namespace suffice::text
