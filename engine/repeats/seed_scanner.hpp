#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/esa/navigation.hpp"
#include "engine/fm/backward_search.hpp"
#include "engine/fm/locator.hpp"
#include "engine/repeats/extender.hpp"
#include "engine/repeats/match_job.hpp"

namespace suffice::repeats {

/// A maximal exact match, or the way to all that start at its offset.
struct Lead {
    /// With `rows`, one of the longest matches at its offset, which may extend to the left.
    StrandMatch match;
    /// If not empty, all rows that match for the least length. Some are left-maximal.
    Rows rows;
};

enum class Wanted : std::uint8_t {
    all,      ///< Leads to every maximal exact match.
    longest,  ///< At least one for each query span that lies in no other; `rows` stays empty.
};

/// Finds the matches of a job, a chunk of the queries at a time. One for each thread.
///
/// A match of L letters holds one of the seeds of k letters that start every L - k + 1 offsets, and
/// belongs to the first that it holds. A rare seed's occurrences are extended in the text. Around
/// frequent seeds that could take quadratic time, so there the matching statistics are computed,
/// by backward search and parent steps (Ohlebusch, Gog and Kügel, 2010).
class SeedScanner {
public:
    SeedScanner(const MatchJob& job, Wanted wanted);

    [[nodiscard]] std::uint64_t chunk_count() const;

    /// Replaces leads() with those of a chunk. Rising chunks cost linear time in all.
    void scan(std::uint64_t chunk);
    /// By offset, then position.
    [[nodiscard]] std::span<const Lead> leads() const { return leads_; }

private:
    struct Seed {
        std::size_t strand;
        std::uint64_t offset;
    };

    void look_up_seeds(std::uint64_t chunk);
    void locate_rare_seeds();
    [[nodiscard]] bool is_frequent(std::size_t seed) const {
        return lookups_[seed].rows.size() > most_rare_rows_;
    }
    void extend_occurrence(const Seed& seed, Position seed_end);
    [[nodiscard]] esa::Locus longest_match(const Seed& seed, Rows rows);
    void walk_left(std::size_t first_seed, std::size_t last_seed);
    [[nodiscard]] Rows step_left(Symbol symbol, Rows rows) const;
    [[nodiscard]] esa::Locus shorten_and_step(Symbol symbol, esa::Locus locus) const;

    const MatchJob& job_;
    const Source& source_;
    Wanted wanted_;
    std::uint64_t seed_length_;
    std::uint64_t stride_;
    std::uint64_t most_rare_rows_;
    text::SymbolTable symbols_;
    fm::Locator locator_;
    Extender extender_;

    std::vector<Seed> seeds_;
    std::vector<fm::Lookup> lookups_;  ///< One for each seed.
    std::vector<Rows> rare_rows_;
    std::vector<Position> positions_;  ///< Of `rare_rows_`.
    std::vector<Lead> leads_;
};

}  // namespace suffice::repeats
