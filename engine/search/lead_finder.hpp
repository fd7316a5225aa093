#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/search/costs.hpp"
#include "engine/search/explorer.hpp"
#include "engine/search/recutter.hpp"

namespace suffice::search {

/// What the index says of where one pattern's hits can be: so many rows of consecutive leads.
struct Finding {
    enum class Kind : std::uint8_t {
        candidates,  ///< To be verified against `share` first.
        exact,       ///< The rows are the pattern's hits.
        anywhere,    ///< The index cannot filter for less than a scan costs. No rows.
    };

    std::size_t pattern = 0;
    Kind kind = Kind::candidates;
    Share share;
    std::uint64_t rows = 0;
};

/// To be counted, the rows of an exact finding need no lead.
enum class ExactRows : std::uint8_t { locate, count };

/// The index's half of a search. Every seed of a batch is looked up exactly. Most have few rows,
/// which become leads as they are. The seeds of repeats are cut anew and, if still heavy, go on
/// through their search's legs.
class LeadFinder {
public:
    LeadFinder(const Target& target, const Matching& matching, Method method, const Costs& costs)
        : target_(target),
          matching_(matching),
          method_(method),
          costs_(costs),
          explorer_(target.fm, matching) {}

    /// The patterns must stay alive until the next call.
    void look_up_seeds(std::span<const Pattern> patterns);

    /// A bound on the work, and the memory, that find_leads() spends on a pattern.
    [[nodiscard]] std::uint64_t weight(std::size_t pattern) const { return seeds_[pattern].rows; }

    /// Replaces the findings and leads by those of the patterns [first, last).
    void find_leads(std::size_t first, std::size_t last, ExactRows exact_rows);

    [[nodiscard]] std::span<const Finding> findings() const { return findings_; }
    [[nodiscard]] std::span<const Lead> leads() const { return leads_; }

private:
    static constexpr std::uint32_t unexplored = ~0U;

    struct Seeds {
        std::size_t first = 0;  ///< In lookups_.
        std::size_t last = 0;
        std::uint64_t rows = 0;
        bool recut = false;
    };

    void weigh_seeds();
    void recut_heavy_seeds();
    /// Valid until the next call.
    Scheme scheme_of(std::size_t pattern);
    void plan_schemes(std::size_t pattern);
    void plan_backtracking(std::size_t pattern);
    Exploration& add_exploration(const Pattern& pattern, std::size_t seed, std::uint64_t budget);
    void collect(std::size_t pattern, ExactRows exact_rows);
    std::uint64_t collect_seed(std::size_t seed, std::uint32_t offset);

    const Target& target_;
    const Matching& matching_;
    Method method_;
    const Costs& costs_;
    Recutter recutter_;
    Explorer explorer_;

    std::span<const Pattern> patterns_;
    std::vector<Seeds> seeds_;
    std::vector<fm::Lookup> lookups_;
    std::vector<std::uint32_t> exploration_of_;  ///< For each lookup.

    std::vector<std::uint32_t> cuts_;
    std::vector<Leg> legs_;
    std::vector<Step> steps_;
    /// Never shrinks, so that their leads' memory is reused.
    std::vector<Exploration> explorations_;
    std::uint32_t explorations_used_ = 0;

    std::vector<Finding> findings_;
    std::vector<Lead> leads_;
};

}  // namespace suffice::search
