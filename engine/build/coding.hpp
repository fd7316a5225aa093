#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "engine/build/collection.hpp"
#include "engine/text/alphabet.hpp"

namespace suffice::building {

/// Numbers the symbols that occur, in order and without gaps. The builder works on these codes,
/// which fit a byte unless a text has all 256 byte values beside its terminator.
class Coding {
public:
    Coding(const Collection& collection, Alphabet alphabet);

    [[nodiscard]] std::size_t code_count() const { return symbols_.size(); }
    /// For each symbol of the alphabet.
    [[nodiscard]] const std::vector<std::uint64_t>& symbol_counts() const { return symbol_counts_; }

    /// A terminator's place gets some letter's code.
    template <typename Code>
    void encode(std::string_view letters, Code* codes) const {
        std::ranges::transform(letters, codes, [this](char letter) {
            return static_cast<Code>(codes_[static_cast<std::uint8_t>(letter)]);
        });
    }

    /// Hands the symbols of `codes`, piece by piece, to `writer.append`.
    template <typename Code, typename Writer>
    void decode(std::span<const Code> codes, Writer& writer) const {
        std::array<text::Symbol, 4096> piece;
        for (std::size_t first = 0; first < codes.size(); first += piece.size()) {
            const auto part = codes.subspan(first, std::min(piece.size(), codes.size() - first));
            std::ranges::transform(part, piece.begin(),
                                   [this](Code code) { return symbols_[code]; });
            writer.append(std::span(piece).first(part.size()));
        }
    }

private:
    std::vector<std::uint64_t> symbol_counts_;
    std::vector<text::Symbol> symbols_;       ///< By code.
    std::array<std::uint16_t, 256> codes_{};  ///< By letter.
};

}  // namespace suffice::building
