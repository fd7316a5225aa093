#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "engine/repeats/source.hpp"

namespace suffice::repeats {

/// The letters that lie in repeats of some length or more. These are the letters in repeats of
/// just that length, so it is enough to keep a bit for each position where one starts.
class Coverage {
public:
    Coverage(const Source& source, std::uint64_t length);

    /// Adds the strings that occur `min_count` times or more, at least twice.
    void add_forward(std::uint64_t min_count);
    /// Adds the strings whose reverse complement occurs.
    void add_reverse(unsigned threads);

    /// Gives the covered spans in order. Spans that overlap or touch are one.
    void for_each_span(const std::function<void(Position start, Position end)>& visit) const;

private:
    void mark(Position start) { starts_[start / 64] |= std::uint64_t{1} << start % 64; }

    const Source& source_;
    std::uint64_t length_;
    std::vector<std::uint64_t> starts_;
};

}  // namespace suffice::repeats
