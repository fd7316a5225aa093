#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "engine/succinct/bits.hpp"
#include "engine/text/alphabet.hpp"
#include "format/container.hpp"
#include "format/container_writer.hpp"

namespace suffice::text {

/// 64 symbols as bit planes. A, C, G and T are high:low 00, 01, 10 and 11. Where `unknown` is set,
/// `low` tells N (1) from a terminator (0).
struct DnaWord {
    std::uint64_t low = 0;
    std::uint64_t high = 0;
    std::uint64_t unknown = 0;
};

/// A view of a dna text in three bits a symbol, laid out for comparing 64 symbols at once.
class PackedDna {
public:
    PackedDna() = default;
    PackedDna(format::Container& container, std::uint64_t size);

    /// The 64 symbols from `position` on. Terminators stand past the text's end.
    [[nodiscard]] DnaWord window(Position position) const {
        position = std::min(position, size_);
        const DnaWord* word = words_ + position / 64;
        const auto shift = static_cast<unsigned>(position % 64);
        return {succinct::funnel(word[0].low, word[1].low, shift),
                succinct::funnel(word[0].high, word[1].high, shift),
                succinct::funnel(word[0].unknown, word[1].unknown, shift)};
    }

    [[nodiscard]] Symbol operator[](Position position) const {
        position = std::min(position, size_);
        return symbol_in(words_[position / 64], position % 64);
    }

    static Symbol symbol_in(const DnaWord& word, std::uint64_t at) {
        static constexpr std::array<Symbol, 8> symbols = {dna::a,     dna::c, dna::g,     dna::t,
                                                          terminator, dna::n, terminator, dna::n};
        return symbols[(word.low >> at & 1) | (word.high >> at & 1) << 1 |
                       (word.unknown >> at & 1) << 2];
    }

    /// Fetches what windows over a read of up to 128 letters need.
    void prefetch(Position position, std::uint64_t length) const {
        const std::uint64_t last_word = (position + std::min<std::uint64_t>(length, 128) - 1) / 64;
        succinct::prefetch(words_, position / 64 * sizeof(DnaWord));
        succinct::prefetch(words_, (last_word + 2) * sizeof(DnaWord) - 1);
    }

private:
    const DnaWord* words_ = nullptr;
    std::uint64_t size_ = 0;
};

/// `letters` has a byte, of any value, for each terminator; `starts` is DocumentList::starts().
void write_packed_dna(format::ContainerWriter& container, std::string_view letters,
                      std::span<const Position> starts);

}  // namespace suffice::text
