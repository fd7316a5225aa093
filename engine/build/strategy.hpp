#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/build/budget.hpp"
#include "engine/build/external/sorted_blocks.hpp"
#include "engine/build/plan.hpp"

namespace suffice::building {

/// Lets tests reach, with small texts, the paths of large ones. The file does not depend on it.
struct Forcing {
    bool wide = false;             ///< 64-bit entries.
    std::uint64_t block_rows = 0;  ///< Unless 0, sort semi-externally in blocks of at most so many.
};

/// A way to compute the tables. The file does not depend on it.
struct Strategy {
    bool wide = false;          ///< Rows and positions take 64 bits, not 32.
    bool side_by_side = false;  ///< The text and its reverse are sorted at once.
    /// In memory, what each sort may take for its own tables. That depends on the text's repeats,
    /// and shows only while it runs.
    std::uint64_t allowance = 0;
    bool certain = true;                  ///< No text exceeds the allowance.
    std::optional<BlockLimits> blocks{};  ///< If semi-external.
    std::uint64_t temp_bytes = 0;         ///< Apart from the letters.
};

/// Weighs the memory and the disk space that each strategy needs.
class Strategist {
public:
    /// The references must outlive the strategist.
    Strategist(const Collection& collection, const Plan& plan, const Budget& budget,
               unsigned threads, Forcing forcing);

    /// Those that fit the budget, fastest first, up to the first that is certain.
    [[nodiscard]] std::vector<Strategy> strategies() const;
    /// No more than the file's size.
    [[nodiscard]] std::uint64_t least_index_bytes() const;

    /// Throws ResourceError with the memory that is needed: for a usual text, or for any.
    [[noreturn]] void refuse(bool for_any_text) const;

private:
    [[nodiscard]] std::uint64_t sorting_bytes(unsigned sorts) const;
    [[nodiscard]] std::uint64_t in_memory_bytes(unsigned sorts) const;
    [[nodiscard]] std::uint64_t largest_allowance() const;
    [[nodiscard]] std::uint64_t wavelet_bytes() const;
    [[nodiscard]] std::uint64_t sample_bytes() const;
    [[nodiscard]] std::uint64_t qgram_bytes() const;
    [[nodiscard]] bool may_use_blocks() const;
    [[nodiscard]] std::uint64_t block_sorting_bytes(std::uint64_t blocks) const;
    [[nodiscard]] std::uint64_t least_external_bytes() const;
    [[nodiscard]] Strategy semi_external() const;

    const Plan& plan_;
    const Budget& budget_;
    unsigned threads_;
    Forcing forcing_;
    std::uint64_t rows_;
    std::uint64_t code_bytes_;
    std::uint64_t entry_bytes_;
    std::uint64_t document_bytes_;
    std::uint64_t start_bytes_;  ///< What stays of the documents once their names are written.
};

}  // namespace suffice::building
