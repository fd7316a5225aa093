#include "engine/text/spelling.hpp"

#include <array>

namespace suffice::text {
namespace {

/// The low byte is the unknown symbol's letter, in upper case if it has one.
using Style = std::uint16_t;
constexpr Style unknown_letter = 0xFF;
constexpr Style lower_case = 0x100;
constexpr Style u_for_t = 0x200;
constexpr char case_bit = 'a' - 'A';

bool is_capital(char letter) { return letter >= 'A' && letter <= 'Z'; }

Style first_style(Alphabet alphabet) {
    return static_cast<Style>(letter_of(alphabet, unknown_symbol(alphabet)));
}

/// The bits of a style that decide how a letter is spelled, and the values that it needs there.
struct Demand {
    Style mask = 0;
    Style value = 0;
};

Demand demand_of(Alphabet alphabet, char letter) {
    const bool is_lower = letter >= 'a' && letter <= 'z';
    const char capital = is_lower ? static_cast<char>(letter - case_bit) : letter;
    const Symbol symbol = symbols_of(alphabet)[letter];
    Demand demand;
    if (is_capital(capital)) demand = {lower_case, is_lower ? lower_case : Style{0}};
    if (symbol == unknown_symbol(alphabet)) {
        demand.mask |= unknown_letter;
        demand.value |= static_cast<std::uint8_t>(capital);
    } else if (alphabet == Alphabet::dna && symbol == dna::t) {
        demand.mask |= u_for_t;
        if (capital == 'U') demand.value |= u_for_t;
    }
    return demand;
}

char letter_in_style(Alphabet alphabet, Symbol symbol, std::uint64_t style) {
    char letter = letter_of(alphabet, symbol);
    if (symbol == unknown_symbol(alphabet)) {
        letter = static_cast<char>(style & unknown_letter);
    } else if (letter == 'T' && (style & u_for_t) != 0) {
        letter = 'U';
    }
    const bool lower = (style & lower_case) != 0 && is_capital(letter);
    return lower ? static_cast<char>(letter + case_bit) : letter;
}

/// Calls visit(position, style) wherever the style changes.
template <typename Visit>
void for_each_change(Alphabet alphabet, const LetterSource& letters,
                     std::span<const Position> starts, const Visit& visit) {
    std::array<Demand, 256> demands;
    for (unsigned value = 0; value < demands.size(); ++value) {
        demands[value] = demand_of(alphabet, static_cast<char>(value));
    }
    Style style = first_style(alphabet);
    auto next_start = starts.begin();
    letters.for_each_piece([&](Position first, std::string_view piece) {
        for (std::size_t at = 0; at < piece.size(); ++at) {
            const Demand demand = demands[static_cast<std::uint8_t>(piece[at])];
            if ((style & demand.mask) == demand.value) continue;
            while (*next_start <= first + at) ++next_start;
            if (*next_start == first + at + 1) continue;  // a terminator
            style = static_cast<Style>((style & ~demand.mask) | demand.value);
            visit(first + at, style);
        }
    });
}

}  // namespace

Spelling::Spelling(format::Container& container, Alphabet alphabet)
    : alphabet_(alphabet),
      changes_(container, "spelling.changes"),
      styles_(container, "spelling.styles") {
    container.expect(changes_.size() == styles_.size(), "spelling.styles");
}

void Spelling::spell(Position start, std::span<const Symbol> symbols, char* letters) const {
    std::uint64_t next = changes_.first_above(start, 0, changes_.size());
    for (std::size_t at = 0; at < symbols.size(); ++next) {
        const std::uint64_t style = next == 0 ? first_style(alphabet_) : styles_[next - 1];
        std::array<char, text::symbol_count(Alphabet::protein)> letter_for{};
        for (Symbol symbol = 0; std::size_t{symbol} < symbol_count(alphabet_); ++symbol) {
            letter_for[symbol] = letter_in_style(alphabet_, symbol, style);
        }
        // Each style takes at least one symbol, even where damage has the changes out of order.
        const std::uint64_t change =
            next < changes_.size() ? changes_[next] - start : symbols.size();
        const std::size_t end = std::clamp<std::uint64_t>(change, at + 1, symbols.size());
#pragma GCC unroll 8
        for (; at < end; ++at) letters[at] = letter_for[symbols[at]];
    }
}

void write_spelling(format::ContainerWriter& container, Alphabet alphabet,
                    const LetterSource& letters, std::span<const Position> starts) {
    // Two passes, as there may be as many changes as letters.
    bool any = false;
    succinct::PackedWriter changes(container, "spelling.changes", letters.size());
    for_each_change(alphabet, letters, starts, [&](Position at, Style) {
        changes.push(at);
        any = true;
    });
    changes.finish();
    succinct::PackedWriter styles(container, "spelling.styles", u_for_t);
    if (any)
        for_each_change(alphabet, letters, starts,
                        [&](Position, Style style) { styles.push(style); });
    styles.finish();
}

}  // namespace suffice::text
