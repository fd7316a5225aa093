#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "engine/search/aligner.hpp"
#include "engine/search/comparer.hpp"
#include "engine/search/edit_lanes.hpp"
#include "engine/search/edit_scanner.hpp"
#include "engine/search/match_sorter.hpp"
#include "engine/search/scheme.hpp"
#include "engine/search/site_filter.hpp"
#include "engine/search/start_set.hpp"
#include "engine/search/text_window.hpp"

namespace suffice::search {

/// Turns one pattern's candidates, in any order and with repeats, into its reported starts, in
/// order. When they are too many to keep, it notes only where they lie, and scans those stretches
/// as the starts are asked for: memory does not grow with the hits.
class Verifier {
public:
    Verifier(const text::StoredText& text, TextWindow& window, const Matching& matching,
             bool all_starts);

    /// Candidates are first checked against a share of the pattern with at most this many errors.
    static std::uint32_t max_share_errors(const Pattern& pattern);

    /// How far after a candidate check() first reads the text.
    static std::uint32_t first_read(const Pattern& pattern, const Share& share) {
        return pattern.indels ? std::max(share.letters.last, 64U) - 64 : 0;
    }

    /// All the text that verifying a candidate may read.
    static Stretch text_around(const Pattern& pattern, Diagonal candidate);

    /// The pattern must stay alive until the next call.
    void begin(const Pattern& pattern);
    /// May reorder and overwrite the candidates.
    void check(std::span<Diagonal> candidates, const Share& share);
    /// For candidates known to be exact matches.
    void accept(std::span<const Diagonal> starts);
    /// Makes every start a candidate.
    void check_everything();

    /// The next reported starts; empty when there are no more. Call after all candidates.
    std::span<const Match> next();
    /// Where the hit at a reported start ends.
    Position end_of(Match match, Position document_end);

private:
    void compare_letters();
    void check_mismatches(std::span<const Diagonal> candidates);
    void check_edits(std::span<Diagonal> candidates, const Share& share);
    void check_in_window(std::span<const Diagonal> candidates);
    std::span<Diagonal> without_repeats(std::span<Diagonal> candidates);
    void suspect(Diagonal diagonal);
    void bound_memory();
    void scan_suspects();
    void gather_matches();
    bool scan_flood();
    void scan(Stretch starts);
    void keep_if_close(Position start);
    void apply_pins();
    void show_match(Match match);
    std::optional<Aligner::Reach> reach(Match match, Position document_end, std::uint32_t errors);

    const text::StoredText& text_;
    TextWindow& window_;
    Position origin_ = 0;  ///< Of the window, whose positions the comparer and scanner take.
    bool all_starts_;
    Comparer comparer_;
    EditLanes lanes_;
    EditScanner scanner_;
    Aligner aligner_{comparer_};
    MatchSorter sorter_;
    SiteFilter sites_;

    const Pattern* pattern_ = nullptr;
    bool comparer_is_set_ = false;
    bool scanner_is_set_ = false;
    bool flooded_ = false;
    bool finished_ = false;
    std::vector<Match> matches_;
    std::vector<Stretch> suspects_;  ///< Starts that only the scanner can judge.
    StartSet flood_;
    Position scanned_ = 0;
    std::vector<Diagonal> seen_;
};

}  // namespace suffice::search
