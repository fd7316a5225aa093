#pragma once

#include <cstdint>

#include "engine/fm/backward_search.hpp"
#include "engine/search/pattern.hpp"
#include "engine/search/target.hpp"

namespace suffice::search {

/// Rough times, in nanoseconds, that choose between ways to the same hits: to step on in the
/// index, to verify candidates in the text, or to scan all of it. No hit depends on them.
class Costs {
public:
    /// Of a branch of a search scheme in one wavelet node.
    static constexpr std::uint64_t visit = 24;
    /// A seed whose rows cost more than this is worth a search through its neighbouring pieces.
    static constexpr std::uint64_t heavy_seed = 200 * visit;

    /// Tests raise `text_weight` to make a small index act as a large one does.
    explicit Costs(const Target& target, std::uint64_t text_weight = 1);

    /// Of locating one candidate and verifying it.
    [[nodiscard]] std::uint64_t candidate(const Pattern& pattern) const;
    /// Of scanning the whole text.
    [[nodiscard]] std::uint64_t scan(const Pattern& pattern) const;

    [[nodiscard]] fm::EarlyStop early_stop(const Pattern& pattern) const;

    /// Whether the rows of its pieces tell what a pattern costs, so that it is for Recutter.
    [[nodiscard]] bool may_recut(const Pattern& pattern) const;
    /// For each letter.
    [[nodiscard]] double rows_worth_recutting(const Pattern& pattern) const;

    /// For Scheme: 0 unless the index is compact.
    [[nodiscard]] std::uint32_t leftward_head(const Pattern& pattern) const {
        return compact_ ? head_length(pattern) : 0;
    }

    /// Strings longer than this rarely occur by chance: those that occur often are repeats.
    [[nodiscard]] std::uint32_t chance_length() const { return chance_length_; }

    /// A branch with no more rows than this leaves the index for the text.
    [[nodiscard]] std::uint64_t narrow_branch(const Pattern& pattern, bool in_repeat,
                                              std::uint32_t spare_errors) const;

private:
    [[nodiscard]] std::uint32_t head_length(const Pattern& pattern) const;
    [[nodiscard]] std::uint64_t verification(const Pattern& pattern) const;

    std::uint64_t rows_;
    bool dna_;
    bool compact_;
    bool shares_steps_;
    std::uint64_t text_weight_;
    std::uint64_t locate_;
    std::uint64_t chunk_size_;
    std::uint64_t step_;    ///< Of an exact backward step.
    std::uint64_t fanout_;  ///< The number of equally likely symbols that would be as varied.
    std::uint32_t chance_length_;
};

}  // namespace suffice::search
