#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <span>

#include <suffice/search_types.hpp>

#include "engine/text/alphabet.hpp"

namespace suffice::search {

using text::Position;
using text::Symbol;

/// The set of text symbols that each query letter matches. IUPAC codes, case folding and I = L
/// are all just larger sets.
class Matching {
public:
    /// Lives as long as the program.
    static const Matching& of(Alphabet alphabet, const SearchOptions& options);

    [[nodiscard]] bool matches(char letter, Symbol symbol) const {
        return set(letter).bits[symbol];
    }

    [[nodiscard]] std::span<const Symbol> symbols(char letter) const {
        return std::span(set(letter).symbols).first(set(letter).size);
    }

    /// Each letter's one symbol, fm::no_symbol or fm::several_symbols.
    [[nodiscard]] const text::SymbolTable& single_symbols() const { return single_symbols_; }

    /// The matched bases A, C, G and T as bits 0 to 3. In other alphabets a letter's two lowest
    /// bits, which its case does not change, stand in for a base.
    [[nodiscard]] std::uint8_t bases(char letter) const {
        return bases_[static_cast<std::uint8_t>(letter)];
    }

private:
    struct Set {
        std::bitset<text::max_symbols> bits;
        std::array<Symbol, 4> symbols{};
        std::uint8_t size = 0;
    };

    Matching(Alphabet alphabet, bool widened);
    template <Alphabet alphabet, bool widened>
    static const Matching& instance();

    [[nodiscard]] const Set& set(char letter) const {
        return sets_[static_cast<std::uint8_t>(letter)];
    }
    void add(char letter, Symbol symbol);
    void widen(Alphabet alphabet);

    std::array<Set, 256> sets_{};
    std::array<std::uint8_t, 256> bases_{};
    text::SymbolTable single_symbols_;
};

}  // namespace suffice::search
