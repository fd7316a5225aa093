#include "engine/build/coding.hpp"

namespace suffice::building {

Coding::Coding(const Collection& collection, Alphabet alphabet)
    : symbol_counts_(text::symbol_count(alphabet)) {
    const text::SymbolTable& symbol_of = text::symbols_of(alphabet);
    symbol_counts_[text::terminator] = collection.documents.count();
    for (std::size_t letter = 0; letter < codes_.size(); ++letter) {
        symbol_counts_[symbol_of[static_cast<char>(letter)]] += collection.counts[letter];
    }
    for (std::size_t symbol = 0; symbol < symbol_counts_.size(); ++symbol) {
        if (symbol_counts_[symbol] != 0) symbols_.push_back(static_cast<text::Symbol>(symbol));
    }
    for (std::size_t letter = 0; letter < codes_.size(); ++letter) {
        const auto place = std::ranges::lower_bound(symbols_, symbol_of[static_cast<char>(letter)]);
        codes_[letter] = static_cast<std::uint16_t>(place - symbols_.begin());
    }
}

}  // namespace suffice::building
