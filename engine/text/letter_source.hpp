#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "engine/text/alphabet.hpp"

namespace suffice::text {

/// The letters of an index under construction, with a zero for each terminator. They are read a
/// piece at a time, so that they need not fit in memory.
class LetterSource {
public:
    /// A multiple of 64, so that pieces fill whole words of bits.
    static constexpr std::size_t piece_size = std::size_t{1} << 16;

    virtual ~LetterSource() = default;

    [[nodiscard]] virtual Position size() const = 0;
    /// Many threads may call this at once.
    virtual void read(Position first, std::span<char> letters) const = 0;

    /// Calls visit(first, letters) for each piece, in order.
    template <typename Visit>
    void for_each_piece(const Visit& visit) const {
        std::string piece;
        for (Position first = 0; first < size(); first += piece_size) {
            piece.resize(std::min<Position>(piece_size, size() - first));
            read(first, piece);
            visit(first, std::string_view(piece));
        }
    }
};

}  // namespace suffice::text
