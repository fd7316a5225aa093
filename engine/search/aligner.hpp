#pragma once

#include <boost/container/small_vector.hpp>

#include <cstdint>
#include <optional>
#include <string>

#include "engine/search/comparer.hpp"

namespace suffice::search {

/// Aligns a pattern from a known start, pinned ends included, by following each diagonal as far as
/// e errors reach, for e = 0, 1, ... (Ukkonen; Landau and Vishkin). O(length + distance^2) as a
/// rule.
class Aligner {
public:
    struct Reach {
        std::uint32_t distance = 0;
        Position end = 0;
    };

    /// The comparer holds the pattern's letters in each call.
    explicit Aligner(const Comparer& comparer) : comparer_(comparer) {}

    /// The least distance from `start`, if it is at most `max_errors`, and of the ends that reach
    /// it the one nearest the pattern's length, the earlier on a tie.
    std::optional<Reach> reach(const Pattern& pattern, Position start, Position document_end,
                               std::uint32_t max_errors);

    /// The columns (=, X, I, D) of a best alignment with [start, end), if it has at most
    /// `max_errors` errors. Memory is O(max_errors^1.5).
    std::optional<std::string> columns(const Pattern& pattern, Position start, Position end,
                                       std::uint32_t max_errors);

private:
    /// Up to here no front is allocated.
    static constexpr std::size_t few_errors = 8;

    /// For each diagonal (text symbols less letters), how many letters some errors can align.
    struct Front {
        std::int64_t errors = -1;
        std::int64_t lowest = 0;
        boost::container::small_vector<std::int32_t, 2 * few_errors + 1> letters;

        [[nodiscard]] std::int32_t operator[](std::int64_t diagonal) const;
    };

    bool begin(const Pattern& pattern, Position start, Position end, std::uint32_t max_errors);
    void advance(const Front& from, Front& to) const;
    [[nodiscard]] std::int64_t most_letters(std::int64_t diagonal) const;
    std::optional<std::string> trace(std::int64_t diagonal, std::size_t pinned_letters);
    void step_back(const Front& front, std::int64_t& diagonal, std::int64_t& letters,
                   char*& column) const;

    const Comparer& comparer_;
    Span unpinned_;
    Position origin_ = 0;    ///< Where the unpinned letters start in the text.
    std::int64_t room_ = 0;  ///< The text symbols that they may take.
    std::int64_t max_errors_ = 0;
    Front front_;
    Front next_;
};

}  // namespace suffice::search
