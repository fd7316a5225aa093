#include "engine/search/recutter.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace suffice::search {
namespace {

constexpr std::size_t pieces_per_run = 7;
constexpr int rounds = 3;
/// In units of the pieces' mean length.
constexpr double shortest_piece = 0.65;
constexpr double growth_per_doubling = 0.1;
/// Keeps a piece without rows from shrinking more than one with a few.
constexpr std::uint64_t rows_as_none = 8;

std::uint64_t rows_of(std::span<const fm::Lookup> pieces) {
    std::uint64_t rows = 0;
    for (const fm::Lookup& piece : pieces) rows += piece.rows.size();
    return rows;
}

std::string_view letters_of(std::span<const fm::Lookup> pieces) {
    return {pieces.front().letters.begin(), pieces.back().letters.end()};
}

/// Each piece grows with the logarithm of its rows, and keeps at least one letter.
void move_cuts(std::span<const fm::Lookup> pieces, std::vector<fm::Lookup>& moved) {
    const std::string_view letters = letters_of(pieces);
    const auto count = static_cast<double>(pieces.size());
    const double mean_length = static_cast<double>(letters.size()) / count;
    const auto shortest =
        static_cast<std::size_t>(std::ceil(std::floor(mean_length) * shortest_piece));

    std::array<double, pieces_per_run> doublings{};
    double mean_doublings = 0;
    for (std::size_t at = 0; at < pieces.size(); ++at) {
        doublings[at] = std::log2(static_cast<double>(pieces[at].rows.size() + rows_as_none));
        mean_doublings += doublings[at] / count;
    }
    std::array<double, pieces_per_run> wishes_through{};  // for letters beyond the shortest
    double wishes = 0;
    for (std::size_t at = 0; at < pieces.size(); ++at) {
        const double length = static_cast<double>(pieces[at].letters.size()) +
                              (doublings[at] - mean_doublings) * growth_per_doubling * mean_length;
        wishes_through[at] = wishes += std::max(0.01, length - static_cast<double>(shortest));
    }
    const auto spare = static_cast<double>(letters.size() - shortest * pieces.size());
    for (std::size_t at = 0, first = 0; at < pieces.size(); ++at) {
        const std::size_t last =
            shortest * (at + 1) + std::lround(spare * wishes_through[at] / wishes);
        moved.push_back({letters.substr(first, last - first)});
        first = last;
    }
}

}  // namespace

void Recutter::offer(std::span<fm::Lookup> pieces, double rows_per_letter) {
    for (std::size_t left = (pieces.size() - 1) / pieces_per_run + 1; left > 0; --left) {
        const std::span<fm::Lookup> run = pieces.first(pieces.size() / left);
        pieces = pieces.subspan(run.size());
        const auto few_rows = static_cast<std::uint64_t>(
            rows_per_letter * static_cast<double>(letters_of(run).size()));
        if (rows_of(run) <= few_rows) continue;
        runs_.push_back({run, few_rows, trials_.size()});
        trials_.insert(trials_.end(), run.begin(), run.end());
    }
}

void Recutter::recut(const fm::FmIndex& index, const text::SymbolTable& symbols,
                     fm::EarlyStop stop) {
    const auto trial_of = [&](const Run& run) {
        return std::span(trials_).subspan(run.first_trial, run.best.size());
    };
    std::vector<fm::Lookup> moved;
    for (int round = 0; round < rounds && !runs_.empty(); ++round) {
        moved.clear();
        for (Run& run : runs_) {
            move_cuts(trial_of(run), moved);
            run.first_trial = moved.size() - run.best.size();
        }
        trials_.swap(moved);
        fm::backward_search(index, symbols, stop, trials_);
        for (const Run& run : runs_) {
            if (rows_of(trial_of(run)) < rows_of(run.best)) {
                std::ranges::copy(trial_of(run), run.best.begin());
            }
        }
        std::erase_if(runs_, [](const Run& run) { return rows_of(run.best) <= run.few_rows; });
    }
    runs_.clear();
    trials_.clear();
}

}  // namespace suffice::search
