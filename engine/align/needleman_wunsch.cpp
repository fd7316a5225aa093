#include "engine/align/needleman_wunsch.hpp"

#include <algorithm>
#include <string>

namespace suffice::aligning {
namespace {

/// The ways into a cell, as bits.
using Moves = std::uint8_t;
constexpr Moves from_diagonal = 1, from_above = 2, from_left = 4;

/// Fills the matrix row by row, tells `note` each cell's cheapest ways in, and returns the last
/// row.
template <typename Note>
std::vector<std::uint64_t> fill_matrix(std::string_view first, std::string_view second,
                                       const AlignmentCosts& costs, Note note) {
    std::vector<std::uint64_t> row(second.size() + 1);
    std::vector<std::uint32_t> insertions(second.size());
    note(0);
    for (std::size_t at = 0; at < second.size(); ++at) {
        insertions[at] = costs(AlignmentCosts::gap, static_cast<std::uint8_t>(second[at]));
        row[at + 1] = row[at] + insertions[at];
        note(from_left);
    }
    for (const unsigned char letter : first) {
        const std::uint64_t deletion = costs(letter, AlignmentCosts::gap);
        std::uint64_t corner = row[0];
        std::uint64_t cell = row[0] += deletion;
        note(from_above);
        for (std::size_t at = 0; at < second.size(); ++at) {
            const std::uint64_t diagonal =
                corner + costs(letter, static_cast<std::uint8_t>(second[at]));
            corner = row[at + 1];
            const std::uint64_t above = corner + deletion;
            const std::uint64_t left = cell + insertions[at];
            row[at + 1] = cell = std::min(std::min(diagonal, above), left);
            note((cell == diagonal ? from_diagonal : 0) | (cell == above ? from_above : 0) |
                 (cell == left ? from_left : 0));
        }
    }
    return row;
}

}  // namespace

std::vector<std::uint64_t> prefix_distances(std::string_view first, std::string_view second,
                                            const AlignmentCosts& costs) {
    return fill_matrix(first, second, costs, [](int /*moves*/) {});
}

void trace_alignments(std::string_view first, std::string_view second, const AlignmentCosts& costs,
                      const std::function<bool(const Alignment&)>& wants_more) {
    const std::size_t width = second.size() + 1;
    std::vector<Moves> moves;
    moves.reserve((first.size() + 1) * width);
    const std::uint64_t distance = fill_matrix(first, second, costs, [&](int ways) {
                                       moves.push_back(static_cast<Moves>(ways));
                                   }).back();

    // A depth-first search from the last cell. Every path reaches the first.
    struct Step {
        std::size_t row;
        std::size_t column;
        Moves untried;
    };
    std::vector<Step> path;
    std::string backwards;  // a column for each step, the first of them a dummy
    const auto enter = [&](std::size_t row, std::size_t column, char kind) {
        path.push_back({row, column, moves[row * width + column]});
        backwards += kind;
    };
    enter(first.size(), second.size(), ' ');
    while (!path.empty()) {
        const auto [row, column, untried] = path.back();
        path.back().untried &= static_cast<Moves>(untried - 1);
        if ((untried & from_diagonal) != 0) {
            enter(row - 1, column - 1, first[row - 1] == second[column - 1] ? '=' : 'X');
        } else if ((untried & from_above) != 0) {
            enter(row - 1, column, 'I');
        } else if (untried != 0) {
            enter(row, column - 1, 'D');
        } else {
            const bool is_whole = row == 0 && column == 0;
            if (is_whole && !wants_more({distance, {backwards.rbegin(), backwards.rend() - 1}}))
                return;
            path.pop_back();
            backwards.pop_back();
        }
    }
}

}  // namespace suffice::aligning
