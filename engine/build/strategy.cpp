#include "engine/build/strategy.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/build/external/block_merger.hpp"
#include "engine/sort/suffix_sort.hpp"

namespace suffice::building {
namespace {

/// Each block costs a pass over half the text.
constexpr std::uint64_t most_blocks = 32;
/// Sorting side by side halves the blocks' size, which with many gains little and wastes a core.
constexpr std::uint64_t most_blocks_side_by_side = 16;
/// For the tables whose size does not depend on the text's.
constexpr std::uint64_t small_tables = 1 << 16;

}  // namespace

Strategist::Strategist(const Collection& collection, const Plan& plan, const Budget& budget,
                       unsigned threads, Forcing forcing)
    : plan_(plan),
      budget_(budget),
      threads_(threads),
      forcing_(forcing),
      rows_(collection.rows()),
      code_bytes_(plan.coding.code_count() <= 256 ? 1 : 2),
      entry_bytes_(forcing.wide || rows_ > sort::longest_text<std::uint32_t>() ? 8 : 4),
      document_bytes_(collection.documents.bytes()),
      start_bytes_(collection.documents.starts().size_bytes()) {}

std::vector<Strategy> Strategist::strategies() const {
    std::vector<Strategy> found;
    if (forcing_.block_rows != 0 && may_use_blocks()) return {semi_external()};
    for (unsigned sorts = std::min(threads_, 2U); sorts > 0; --sorts) {
        if (in_memory_bytes(sorts) > budget_.memory()) continue;
        const std::uint64_t allowance = (budget_.memory() - sorting_bytes(sorts)) / sorts;
        found.push_back({.wide = entry_bytes_ == 8,
                         .side_by_side = sorts == 2,
                         .allowance = allowance,
                         .certain = allowance >= largest_allowance()});
        if (found.back().certain) return found;
    }
    if (may_use_blocks() && least_external_bytes() <= budget_.memory()) {
        found.push_back(semi_external());
    }
    return found;
}

std::uint64_t Strategist::least_index_bytes() const {
    if (plan_.is_compact()) return rows_ / plan_.metadata.fm.sample_rate;
    const std::uint64_t text = plan_.metadata.alphabet == Alphabet::dna ? rows_ * 3 / 8 : rows_;
    const std::uint64_t pos = rows_ * succinct::width_for(rows_ - 1) / 8;
    const std::uint64_t qgrams =
        plan_.qgram_coding().code_count() * succinct::width_for(rows_ << 5) / 8;
    return text + 2 * wavelet_bytes() + qgrams + pos / plan_.metadata.fm.sample_rate +
           (plan_.is_full() ? pos + 2 * rows_ : 0);
}

void Strategist::refuse(bool for_any_text) const {
    std::uint64_t needed = in_memory_bytes(1);
    if (for_any_text) needed = std::max(needed, sorting_bytes(1) + largest_allowance());
    if (may_use_blocks()) needed = std::min(needed, least_external_bytes());
    const char* other_way = plan_.is_full()                ? "build with --profile fm or compact"
                            : plan_.sorter == Sorter::skew ? "drop --sorter skew"
                                                           : "";
    budget_.refuse(fmt::format("indexing {} symbols{}", rows_,
                               for_any_text ? " with so many different repeats" : ""),
                   needed, other_way);
}

/// The text, and for each sort pos and a BWT. The skew sorter keeps copies besides.
std::uint64_t Strategist::sorting_bytes(unsigned sorts) const {
    const std::uint64_t name_bytes = rows_ >> 31 == 0 ? entry_bytes_ : 8;
    const std::uint64_t skew = plan_.sorter == Sorter::skew ? 8 * name_bytes : 0;
    return document_bytes_ + rows_ * (code_bytes_ + sorts * (entry_bytes_ + code_bytes_ + skew));
}

/// The peak of Stages, for a text that is not unusually hard to sort.
std::uint64_t Strategist::in_memory_bytes(unsigned sorts) const {
    const std::uint64_t bit_vectors = rows_ / 2 + small_tables;
    const std::uint64_t bwt =
        rows_ * code_bytes_ + std::max({wavelet_bytes(), sample_bytes(), bit_vectors});
    const std::uint64_t tables =
        qgram_bytes() + (plan_.is_full() ? rows_ * entry_bytes_ + bit_vectors : 0);
    const std::uint64_t writing = document_bytes_ + rows_ * (code_bytes_ + entry_bytes_) +
                                  (sorts == 2 ? bwt + tables : std::max(bwt, tables));
    return std::max(sorting_bytes(sorts) + sorts * bit_vectors, writing);
}

/// The first reduced text has at most half as many names as there are rows, and six entries for
/// each; deeper levels take less.
std::uint64_t Strategist::largest_allowance() const {
    return plan_.sorter == Sorter::skew ? 0 : rows_ * (3 * entry_bytes_ + 1) + small_tables;
}

/// In `compact` a digit is a bit, and this is for a BWT that does not compress.
std::uint64_t Strategist::wavelet_bytes() const {
    return plan_.shape.digits() / (plan_.is_compact() ? 7 : 2);
}

/// What the writer of the samples holds.
std::uint64_t Strategist::sample_bytes() const {
    if (!plan_.is_compact()) return rows_ / 8;
    // A sample has a byte of its row and its place in a permutation, with a share of a shortcut.
    const std::uint64_t samples = rows_ / plan_.metadata.fm.sample_rate;
    return samples * (12 + succinct::width_for(samples) * 5 / 4) / 8 + rows_ / 64 + start_bytes_;
}

std::uint64_t Strategist::qgram_bytes() const {
    return plan_.qgram_coding().code_count() * (entry_bytes_ + 1);
}

bool Strategist::may_use_blocks() const {
    return !plan_.is_full() && plan_.sorter == Sorter::induced;
}

std::uint64_t Strategist::block_sorting_bytes(std::uint64_t blocks) const {
    const std::size_t codes = plan_.coding.code_count();
    return BlockLimits::overhead(rows_, codes) +
           BlockLimits::memory_for(rows_ / blocks + small_tables, codes);
}

std::uint64_t Strategist::least_external_bytes() const {
    const std::uint64_t merging =
        wavelet_bytes() + sample_bytes() + most_blocks * BlockMerger::bytes_per_block;
    return std::max(
        document_bytes_ + rows_ / 8,
        start_bytes_ + std::max({block_sorting_bytes(most_blocks), merging, qgram_bytes()}));
}

Strategy Strategist::semi_external() const {
    const std::size_t codes = plan_.coding.code_count();
    const std::uint64_t memory = budget_.memory() - start_bytes_;
    const bool side_by_side = threads_ > 1 && !plan_.is_compact() &&
                              2 * block_sorting_bytes(most_blocks_side_by_side) <= memory;
    BlockLimits limits = BlockLimits::within(
        memory / (side_by_side ? 2 : 1) - BlockLimits::overhead(rows_, codes), codes);
    if (forcing_.block_rows != 0) limits.rows = forcing_.block_rows;

    const std::uint64_t blocks = (rows_ - 1) / limits.rows + 1;
    const RowFormat format(codes, {0, std::min(rows_, limits.rows)});
    const std::uint64_t bits = (side_by_side ? 2 : 1) * rows_ * (format.width(0) + blocks / 2 + 1) +
                               rows_ / plan_.metadata.fm.sample_rate * format.position_width;
    return {.wide = entry_bytes_ == 8,
            .side_by_side = side_by_side,
            .blocks = limits,
            .temp_bytes = bits / 8};
}

}  // namespace suffice::building
