#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace suffice {

/// What it costs to turn one letter into another. A letter is a byte's value, from 0 to 255, or
/// `gap`: from a letter to the gap is a deletion, and from the gap an insertion.
class AlignmentCosts {
public:
    static constexpr std::size_t gap = 256;

    /// A letter against itself costs nothing.
    explicit AlignmentCosts(std::uint32_t indel = 1, std::uint32_t substitution = 1);

    /// Reads a square table with a letter over each column and before each row; `-` is the gap. If
    /// the table has no gap, gaps cost `indel`, by default 1. Throws InputError or IoError, and
    /// ArgumentError if both give a cost for gaps.
    static AlignmentCosts read(const std::filesystem::path& path,
                               std::optional<std::uint32_t> indel = {});

    /// Throws ArgumentError for a value above `gap`.
    void set(std::size_t from, std::size_t to, std::uint32_t cost);
    [[nodiscard]] std::uint32_t operator()(std::size_t from, std::size_t to) const {
        return table_[from * (gap + 1) + to];
    }
    /// False for a letter that a file does not list in either case.
    [[nodiscard]] bool covers(std::size_t letter) const;

    /// Empty if the costs are a metric; otherwise an example of why not, for a message.
    [[nodiscard]] std::optional<std::string> metric_violation() const;

private:
    std::vector<std::uint32_t> table_;
    std::vector<std::size_t> listed_;  ///< The letters that were given costs, and the gap.
};

struct Alignment {
    std::uint64_t distance = 0;
    /// `=` equal letters, `X` different ones, `I` a letter of the first sequence only, `D` one of
    /// the second only: as in Index::alignment, with the first sequence as the query.
    std::string columns;
};

/// One cheapest global alignment, by Hirschberg's method: O(mn) time and O(m + n) memory. Throws
/// ArgumentError for a letter that the costs do not cover.
Alignment align(std::string_view first, std::string_view second,
                const AlignmentCosts& costs = AlignmentCosts());

/// The most cells, (m + 1)(n + 1), that all_alignments() takes. Each needs a byte.
inline constexpr std::uint64_t max_alignment_cells = std::uint64_t{1} << 30;

/// Hands over every cheapest alignment once; there may be exponentially many, and an exception from
/// the handler ends the list. Throws as align() does, and beyond max_alignment_cells.
void all_alignments(std::string_view first, std::string_view second, const AlignmentCosts& costs,
                    const std::function<void(const Alignment&)>& on_alignment);

}  // namespace suffice
