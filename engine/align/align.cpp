#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <functional>

#include <suffice/align.hpp>
#include <suffice/error.hpp>

#include "engine/align/letter_name.hpp"
#include "engine/align/needleman_wunsch.hpp"

namespace suffice {
namespace {

void check_covered(std::string_view letters, std::string_view which, const AlignmentCosts& costs) {
    std::bitset<256> seen;
    for (std::size_t at = 0; at < letters.size(); ++at) {
        const auto letter = static_cast<std::uint8_t>(letters[at]);
        if (!seen[letter] && !costs.covers(letter)) {
            throw ArgumentError(
                fmt::format("the costs do not list {}, which the {} sequence has at position {}; "
                            "give it a row and a column",
                            aligning::letter_name(letter), which, at));
        }
        seen[letter] = true;
    }
}

/// How much of `second` a cheapest alignment spends on `head`, where the rest goes to `tail`.
std::size_t best_cut(std::string_view head, std::string_view tail, std::string_view second,
                     const AlignmentCosts& costs) {
    auto total = aligning::prefix_distances(head, second, costs);
    const auto backwards =
        aligning::prefix_distances(std::string(tail.rbegin(), tail.rend()),
                                   std::string(second.rbegin(), second.rend()), costs);
    std::transform(total.begin(), total.end(), backwards.rbegin(), total.begin(), std::plus());
    return std::ranges::min_element(total) - total.begin();
}

/// Halves `first` until the matrix is small. The recursion is O(log m) deep.
void append_alignment(std::string_view first, std::string_view second, const AlignmentCosts& costs,
                      Alignment& whole) {
    constexpr std::size_t few_rows = 16;
    if (first.size() <= few_rows) {
        return aligning::trace_alignments(first, second, costs, [&](const Alignment& part) {
            whole.distance += part.distance;
            whole.columns += part.columns;
            return false;
        });
    }
    const std::string_view head = first.substr(0, first.size() / 2);
    const std::string_view tail = first.substr(head.size());
    const std::size_t cut = best_cut(head, tail, second, costs);
    append_alignment(head, second.substr(0, cut), costs, whole);
    append_alignment(tail, second.substr(cut), costs, whole);
}

}  // namespace

Alignment align(std::string_view first, std::string_view second, const AlignmentCosts& costs) {
    check_covered(first, "first", costs);
    check_covered(second, "second", costs);
    Alignment alignment;
    append_alignment(first, second, costs, alignment);
    return alignment;
}

void all_alignments(std::string_view first, std::string_view second, const AlignmentCosts& costs,
                    const std::function<void(const Alignment&)>& on_alignment) {
    check_covered(first, "first", costs);
    check_covered(second, "second", costs);
    if (first.size() + 1 > max_alignment_cells / (second.size() + 1)) {
        throw ArgumentError(
            fmt::format("all alignments of {} and {} letters need a matrix of more than {} cells; "
                        "drop --all to get one, in linear space",
                        first.size(), second.size(), max_alignment_cells));
    }
    aligning::trace_alignments(first, second, costs, [&](const Alignment& alignment) {
        on_alignment(alignment);
        return true;
    });
}

}  // namespace suffice
