#pragma once

#include <cstdint>
#include <string_view>
#include <utility>

#include <suffice/search_types.hpp>

#include "engine/text/alphabet.hpp"

namespace suffice::search {

/// The letters [first, last) of a pattern.
struct Span {
    std::uint32_t first = 0;
    std::uint32_t last = 0;

    [[nodiscard]] std::uint32_t size() const { return last - first; }
    friend bool operator==(const Span&, const Span&) = default;
};

/// One strand of a query, as it would read on the forward text.
struct Pattern {
    /// `strand_letters` are already reverse-complemented for the reverse strand.
    Pattern(std::string_view strand_letters, Strand strand, std::uint32_t allowed_errors,
            const SearchOptions& options)
        : letters(strand_letters), unpinned{0, length()} {
        std::uint32_t front = options.exact_prefix;
        std::uint32_t back = options.exact_suffix;
        if (std::uint64_t{front} + back >= length()) return;
        if (strand == Strand::reverse) std::swap(front, back);
        unpinned = {front, length() - back};
        errors = allowed_errors;
        indels = options.edits > 0 && errors > 0;
    }

    [[nodiscard]] std::uint32_t length() const {
        return static_cast<std::uint32_t>(letters.size());
    }
    [[nodiscard]] bool has_pins() const { return unpinned.size() < length(); }
    [[nodiscard]] std::string_view operator[](Span span) const {
        return {letters.data() + span.first, span.size()};
    }

    std::string_view letters;
    Span unpinned;  ///< Where errors may fall.
    std::uint32_t errors = 0;
    bool indels = false;  ///< Edit distance rather than Hamming distance.
};

/// Where the pattern would start if a candidate's alignment had no indel. Can be negative.
using Diagonal = std::int64_t;

/// A start in the text and the pattern's distance there, in one word that sorts by both.
class Match {
public:
    Match() = default;
    Match(text::Position start, std::uint64_t distance)
        : key_(start << distance_width | distance) {}

    [[nodiscard]] text::Position start() const { return key_ >> distance_width; }
    [[nodiscard]] std::uint32_t distance() const {
        return static_cast<std::uint32_t>(key_ % (1U << distance_width));
    }
    friend bool operator<(Match left, Match right) { return left.key_ < right.key_; }

private:
    static constexpr unsigned distance_width = 20;
    static_assert(max_query_length < 1U << distance_width);

    std::uint64_t key_ = 0;
};

}  // namespace suffice::search
