#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "engine/repeats/source.hpp"

namespace suffice::repeats {

/// Where N or X stands. The tables let these equal themselves, so lengths must be cut at them.
class UnknownLetters {
public:
    /// Reads the text once, if it has any.
    explicit UnknownLetters(const Source& source);

    /// The rows that start with one.
    [[nodiscard]] Rows rows() const { return rows_; }

    /// How many of the `length` letters at `position`, all in one document, precede the first
    /// unknown one. O(1).
    [[nodiscard]] std::uint64_t cut(Position position, std::uint64_t length) const {
        if (rows_.empty()) return length;
        const Position next = next_[position / bucket_size];
        return std::min(length, (next >= position ? next : next_from(position)) - position);
    }

private:
    static constexpr std::uint64_t bucket_size = 256;

    [[nodiscard]] Position next_from(Position position) const;

    const text::StoredText& text_;
    Rows rows_;
    std::vector<Position> next_;  ///< The first from each bucket's start on, or the text's size.
};

}  // namespace suffice::repeats
