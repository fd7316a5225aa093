#include "engine/search/matching.hpp"

#include <string_view>

#include "engine/fm/backward_search.hpp"

namespace suffice::search {

template <Alphabet alphabet, bool widened>
const Matching& Matching::instance() {
    static const Matching matching(alphabet, widened);
    return matching;
}

const Matching& Matching::of(Alphabet alphabet, const SearchOptions& options) {
    using enum Alphabet;
    if (alphabet == dna) return options.iupac ? instance<dna, true>() : instance<dna, false>();
    if (alphabet == protein) {
        return options.equate_il ? instance<protein, true>() : instance<protein, false>();
    }
    return options.ignore_case ? instance<bytes, true>() : instance<bytes, false>();
}

Matching::Matching(Alphabet alphabet, bool widened) {
    for (unsigned value = 0; value < sets_.size(); ++value) {
        const auto letter = static_cast<char>(value);
        const Symbol symbol = text::symbols_of(alphabet)[letter];
        single_symbols_[letter] = fm::no_symbol;
        if (text::can_match(alphabet, symbol)) add(letter, symbol);
    }
    if (widened) widen(alphabet);
    for (unsigned value = 0; value < sets_.size(); ++value) {
        for (const Symbol symbol : symbols(static_cast<char>(value))) {
            const char letter = text::letter_of(alphabet, symbol);
            const std::size_t base =
                alphabet == Alphabet::dna ? std::string_view("ACGT").find(letter) : letter & 3;
            bases_[value] |= static_cast<std::uint8_t>(1U << base);
        }
    }
}

void Matching::add(char letter, Symbol symbol) {
    Set& set = sets_[static_cast<std::uint8_t>(letter)];
    if (set.bits[symbol]) return;
    set.bits[symbol] = true;
    set.symbols[set.size++] = symbol;
    single_symbols_[letter] = set.size == 1 ? symbol : fm::several_symbols;
}

void Matching::widen(Alphabet alphabet) {
    const auto lower = [](char capital) { return static_cast<char>(capital - 'A' + 'a'); };
    const auto let_match = [&](char capital, std::string_view letters) {
        for (const char letter : letters) {
            add(capital, text::symbols_of(alphabet)[letter]);
            add(lower(capital), text::symbols_of(alphabet)[letter]);
        }
    };
    if (alphabet == Alphabet::dna) {
        for (const std::string_view code : {"R:AG", "Y:CT", "S:CG", "W:AT", "K:GT", "M:AC", "B:CGT",
                                            "D:AGT", "H:ACT", "V:ACG", "N:ACGT"}) {
            let_match(code[0], code.substr(2));
        }
    } else if (alphabet == Alphabet::protein) {
        let_match('I', "L");
        let_match('L', "I");
    } else {
        for (char capital = 'A'; capital <= 'Z'; ++capital) {
            const std::array both = {capital, lower(capital)};
            let_match(capital, {both.data(), both.size()});
        }
    }
}

}  // namespace suffice::search
