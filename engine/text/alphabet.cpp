#include "engine/text/alphabet.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

#include "engine/succinct/bits.hpp"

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

/// The reverse complement of A, C, G and T in either case, 16 letters at a time. Returns false if
/// they are fewer, or if there are others.
bool reverse_plain_bases(std::string_view letters, char* opposite) {
    using Block [[gnu::vector_size(16)]] = signed char;
    using Words [[gnu::vector_size(16)]] = std::uint64_t;
    if (letters.size() < sizeof(Block)) return false;
    Block others{};
    for (std::size_t next = 0; next < letters.size(); next += sizeof(Block)) {
        const std::size_t first = std::min(next, letters.size() - sizeof(Block));
        const char* const end = letters.data() + letters.size() - first;
        auto block = std::bit_cast<Block>(Words{__builtin_bswap64(succinct::load_word(end - 8)),
                                                __builtin_bswap64(succinct::load_word(end - 16))});
        const Block lower = block | 0x20;
        const Block weak = (lower == 'a') | (lower == 't');
        const Block strong = (lower == 'c') | (lower == 'g');
        block ^= (weak & ('a' ^ 't')) | (strong & ('c' ^ 'g'));
        others |= ~(weak | strong);
        std::memcpy(opposite + first, &block, sizeof block);
    }
    const auto words = std::bit_cast<Words>(others);
    return (words[0] | words[1]) == 0;
}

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
    if (reverse_plain_bases(letters, opposite)) return;
    std::transform(letters.rbegin(), letters.rend(), opposite,
                   [](unsigned char letter) { return complements[letter]; });
}

}  // namespace suffice::text
