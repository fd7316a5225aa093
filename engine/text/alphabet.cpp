#include "engine/text/alphabet.hpp"

namespace suffice::text {
namespace {

constexpr char to_lower(char capital) { return static_cast<char>(capital - 'A' + 'a'); }

constexpr SymbolTable make_symbols(Alphabet alphabet) {
    SymbolTable table;
    for (unsigned value = 0; value < 256; ++value) {
        table[static_cast<char>(value)] =
            alphabet == Alphabet::bytes ? static_cast<Symbol>(value + 1) : unknown_symbol(alphabet);
    }
    const auto assign = [&](char capital, Symbol symbol) {
        table[capital] = table[to_lower(capital)] = symbol;
    };
    if (alphabet == Alphabet::dna) {
        assign('A', dna::a);
        assign('C', dna::c);
        assign('G', dna::g);
        assign('T', dna::t);
        assign('U', dna::t);
    } else if (alphabet == Alphabet::protein) {
        for (char letter = 'A'; letter <= 'Z'; ++letter) {
            assign(letter, static_cast<Symbol>(letter - 'A' + 1));
        }
    }
    return table;
}

constexpr std::array<char, 256> complements = [] {
    std::array<char, 256> table{};
    for (unsigned value = 0; value < 256; ++value) table[value] = static_cast<char>(value);
    constexpr std::string_view from = "ACGTURYKMBVDH";
    constexpr std::string_view to = "TGCAAYRMKVBHD";
    for (std::size_t at = 0; at < from.size(); ++at) {
        table[from[at]] = to[at];
        table[to_lower(from[at])] = to_lower(to[at]);
    }
    return table;
}();

}  // namespace

const SymbolTable& symbols_of(Alphabet alphabet) {
    static constexpr std::array tables = {make_symbols(Alphabet::dna),
                                          make_symbols(Alphabet::protein),
                                          make_symbols(Alphabet::bytes)};
    return tables[static_cast<std::size_t>(alphabet)];
}

char letter_of(Alphabet alphabet, Symbol symbol) {
    if (alphabet == Alphabet::dna) return "$ACGNT"[symbol];
    return static_cast<char>(alphabet == Alphabet::protein ? 'A' + symbol - 1 : symbol - 1);
}

void reverse_complement(std::string_view letters, char* opposite) {
#pragma GCC unroll 4
    for (std::size_t left = letters.size(); left > 0; --left) {
        *opposite++ = complements[static_cast<std::uint8_t>(letters[left - 1])];
    }
}

}  // namespace suffice::text
