#pragma once

#include <algorithm>
#include <cstdint>

#include "engine/esa/navigation.hpp"
#include "engine/repeats/query_text.hpp"

namespace suffice::repeats {

/// Extends matches to the right, in amortised O(1) each while offsets do not fall.
///
/// It remembers the match that reached furthest. Inside that one the query is a piece of the text,
/// so range minima compare it with any other piece, and letters are compared only beyond its end.
class Extender {
public:
    Extender(const Source& source, const QueryText& queries) : source_(source), queries_(queries) {}

    /// How many of the letters [offset, end) match the text from `position` on.
    std::uint64_t extend(std::uint64_t offset, std::uint64_t end, Position position) {
        const std::uint64_t limit = end - offset;
        std::uint64_t length =
            queries_.match_right(source_.text, offset, position, std::min(limit, direct_letters));
        if (length < direct_letters) return length;

        if (start_ <= offset && offset + length < end_) {
            length = end_ - offset;
            const std::uint64_t shared =
                esa::shared_by_positions(source_.tables, position, position_ + (offset - start_));
            if (shared < length) return shared;
        }
        length +=
            queries_.match_right(source_.text, offset + length, position + length, limit - length);
        if (offset + length > end_) {
            start_ = offset;
            end_ = offset + length;
            position_ = position;
        }
        return length;
    }

private:
    /// Comparing this many costs less than the cache misses of a range minimum.
    static constexpr std::uint64_t direct_letters = 256;

    const Source& source_;
    const QueryText& queries_;
    std::uint64_t start_ = 0;
    std::uint64_t end_ = 0;
    Position position_ = 0;
};

}  // namespace suffice::repeats
