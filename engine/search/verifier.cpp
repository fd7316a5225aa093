#include "engine/search/verifier.hpp"

#include <algorithm>
#include <limits>

#include "engine/succinct/bursts.hpp"
#include "engine/succinct/cpu.hpp"

namespace suffice::search {
namespace {

constexpr std::uint64_t max_kept_starts = 1 << 20;
/// So few are mostly hits, and not worth a filter.
constexpr std::size_t few_candidates = 4;
constexpr std::uint64_t starts_per_scan = 1 << 15;

/// How far from its diagonal an alignment can stray.
std::uint32_t drift(const Pattern& pattern) { return pattern.indels ? pattern.errors : 0; }

/// The text that hits at these starts can cover.
Stretch text_from(const Pattern& pattern, Stretch starts) {
    return {starts.first, starts.last - 1 + pattern.length() + drift(pattern)};
}

Stretch starts_around(const Pattern& pattern, Diagonal candidate) {
    const auto bounded = [](Diagonal at) {
        return static_cast<Position>(std::max<Diagonal>(0, at));
    };
    return {bounded(candidate - drift(pattern)), bounded(candidate + drift(pattern) + 1)};
}

}  // namespace

Verifier::Verifier(const text::StoredText& text, TextWindow& window, const Matching& matching,
                   bool all_starts)
    : text_(text),
      window_(window),
      all_starts_(all_starts),
      comparer_(window.letters(), matching),
      lanes_(text, matching),
      scanner_(window.letters(), matching) {}

Stretch Verifier::text_around(const Pattern& pattern, Diagonal candidate) {
    return text_from(pattern, starts_around(pattern, candidate));
}

std::uint32_t Verifier::max_share_errors(const Pattern& pattern) {
    constexpr std::uint32_t small_share = 8;
    return pattern.indels && pattern.errors > EditLanes::max_errors ? small_share : pattern.errors;
}

void Verifier::begin(const Pattern& pattern) {
    pattern_ = &pattern;
    comparer_is_set_ = scanner_is_set_ = flooded_ = finished_ = false;
    matches_.clear();
    suspects_.clear();
    sites_.reset();
    scanned_ = 0;
}

void Verifier::compare_letters() {
    if (!std::exchange(comparer_is_set_, true)) comparer_.set_letters(pattern_->letters);
}

void Verifier::check(std::span<Diagonal> candidates, const Share& share) {
    constexpr std::uint32_t cheap_to_compare = 256;
    if (pattern_->indels || pattern_->length() > cheap_to_compare) {
        candidates = without_repeats(candidates);
    }
    if (window_.shows_everything()) {
        pattern_->indels ? check_edits(candidates, share) : check_mismatches(candidates);
    } else {
        check_in_window(candidates);
    }
    bound_memory();
}

// Text that must be read back costs far more than any filter saves, and is at hand only for a
// while.
void Verifier::check_in_window(std::span<const Diagonal> candidates) {
    for (const Diagonal candidate : candidates) {
        suspect(candidate);
        if (!window_.expect(text_around(*pattern_, candidate))) scan_suspects();
    }
    scan_suspects();
}

void Verifier::accept(std::span<const Diagonal> starts) {
    for (const Diagonal start : starts) matches_.emplace_back(start, 0);
    bound_memory();
}

void Verifier::check_everything() {
    flooded_ = true;
    flood_.reset(text_.size(), true);
}

// A small table of the latest candidates: it misses some repeats, but costs next to nothing.
std::span<Diagonal> Verifier::without_repeats(std::span<Diagonal> candidates) {
    const unsigned width = succinct::width_for(candidates.size()) + 1;
    seen_.assign(std::size_t{1} << width, std::numeric_limits<Diagonal>::min());
    std::size_t kept = 0;
    for (const Diagonal candidate : candidates) {
        const std::uint64_t hash = static_cast<std::uint64_t>(candidate) * 0x9E3779B97F4A7C15;
        candidates[kept] = candidate;
        kept += std::exchange(seen_[hash >> (64 - width)], candidate) != candidate ? 1 : 0;
    }
    return candidates.first(kept);
}

void Verifier::check_mismatches(std::span<const Diagonal> candidates) {
    compare_letters();
    if (text_.alphabet() == Alphabet::dna && candidates.size() > few_candidates) {
        candidates = comparer_.sift(candidates, pattern_->errors);
    }
    succinct::with_cpu_features([&] {
        succinct::in_bursts(
            candidates.size(), [&](std::size_t at) { text_.prefetch_span(candidates[at]); },
            [&](std::size_t at) {
                if (candidates[at] >= 0) keep_if_close(candidates[at]);
            });
    });
}

inline void Verifier::keep_if_close(Position start) {
    const Pattern& pattern = *pattern_;
    if (start + pattern.length() >= text_.size()) return;
    const std::uint32_t distance = comparer_.mismatches(start - origin_, pattern.errors);
    if (distance > pattern.errors) return;
    if (start + pattern.length() > text_.documents().extent_at(start).end) return;
    const Span back{pattern.unpinned.last, pattern.length()};
    if (comparer_.is_exact({0, pattern.unpinned.first}, start - origin_) &&
        comparer_.is_exact(back, start - origin_ + back.first)) {
        matches_.emplace_back(start, distance);
    }
}

void Verifier::check_edits(std::span<Diagonal> candidates, const Share& share) {
    const bool is_dna = text_.alphabet() == Alphabet::dna;
    const bool use_lanes =
        share.errors <= EditLanes::max_errors && (is_dna || candidates.size() > few_candidates);
    const std::uint32_t errors = pattern_->errors;
    const Diagonal last_inside = static_cast<Diagonal>(text_.size()) - pattern_->length() - errors;
    std::size_t kept = 0;
    for (const Diagonal candidate : candidates) {
        if (use_lanes && candidate >= EditLanes::margin && candidate <= last_inside) {
            candidates[kept++] = candidate + share.letters.first;
        } else {
            suspect(candidate);
        }
    }
    if (kept == 0) return;

    const auto bands =
        lanes_.survivors((*pattern_)[share.letters], share.errors, candidates.first(kept));
    if (!is_dna || share.errors != errors) {
        for (const EditLanes::Band& band : bands) suspect(band.diagonal - share.letters.first);
        return;
    }
    for (const EditLanes::Band& band : bands) text_.dna().prefetch_unknowns(band.diagonal);
    succinct::with_cpu_features([&] {
        for (const EditLanes::Band& band : bands) {
            const Position first = band.diagonal - errors;
            const Position last = band.diagonal + pattern_->length() + errors;
            if (text_.dna().all_known(first, last)) {
                band.add_matches(errors, matches_);
            } else {
                suspect(band.diagonal);
            }
        }
    });
}

void Verifier::suspect(Diagonal diagonal) {
    const Stretch starts = starts_around(*pattern_, diagonal);
    const Position last = std::min(text_.size(), starts.last);
    if (starts.first < last) suspects_.push_back({starts.first, last});
}

void Verifier::bound_memory() {
    const std::uint64_t kept = matches_.size() + suspects_.size() * (2 * pattern_->errors + 1);
    if (!flooded_ && kept <= max_kept_starts) return;
    if (!std::exchange(flooded_, true)) flood_.reset(text_.size(), false);
    for (const Match match : matches_) flood_.add({match.start(), match.start() + 1});
    for (const Stretch starts : suspects_) flood_.add(starts);
    matches_.clear();
    suspects_.clear();
}

std::span<const Match> Verifier::next() {
    if (flooded_ || finished_) matches_.clear();
    while (!finished_) {
        if (flooded_) {
            finished_ = !scan_flood();
        } else {
            gather_matches();
            finished_ = true;
        }
        if (pattern_->indels && pattern_->has_pins()) apply_pins();
        if (pattern_->indels && !all_starts_) sites_.filter(matches_, finished_);
        if (!matches_.empty()) break;
    }
    return matches_;
}

void Verifier::scan_suspects() {
    std::ranges::sort(suspects_, {}, &Stretch::first);
    for (std::size_t at = 0; at < suspects_.size();) {
        Stretch starts = suspects_[at];
        // One scan over near neighbours is cheaper than two that overlap.
        for (++at; at < suspects_.size() && suspects_[at].first <= starts.last + pattern_->errors;
             ++at) {
            starts.last = std::max(starts.last, suspects_[at].last);
        }
        if (at + 2 < suspects_.size()) text_.prefetch(suspects_[at + 2].first);
        scan(starts);
    }
    suspects_.clear();
}

void Verifier::gather_matches() {
    scan_suspects();
    if (matches_.size() < 2) return;
    sorter_.sort(matches_, text_.size());
    const auto repeats = std::ranges::unique(matches_, {}, &Match::start);
    matches_.erase(repeats.begin(), repeats.end());
}

bool Verifier::scan_flood() {
    const std::uint64_t most = std::max(starts_per_scan, 8 * std::uint64_t{pattern_->length()});
    const auto starts = flood_.next(scanned_, most);
    if (!starts) return false;
    if (!window_.is_ready(text_from(*pattern_, *starts))) {
        auto ahead = starts;
        while (ahead && window_.expect(text_from(*pattern_, *ahead))) {
            ahead = flood_.next(ahead->last, most);
        }
    }
    scan(*starts);
    scanned_ = starts->last;
    return true;
}

void Verifier::scan(Stretch starts) {
    origin_ = window_.show(text_from(*pattern_, starts));
    const std::size_t earlier = matches_.size();
    if (!pattern_->indels) {
        compare_letters();
        return succinct::with_cpu_features([&] {
            for (Position start = starts.first; start < starts.last; ++start) keep_if_close(start);
        });
    }
    if (!std::exchange(scanner_is_set_, true)) scanner_.set_letters(pattern_->letters);
    while (starts.first < starts.last) {
        const Position end = std::max(starts.first, text_.documents().extent_at(starts.first).end);
        if (end - starts.first >= pattern_->length() - pattern_->errors) {
            scanner_.scan(pattern_->errors, starts.first - origin_,
                          std::min(starts.last, end) - origin_, end - origin_, matches_);
        }
        starts.first = end + 1;
    }
    for (Match& match : std::span(matches_).subspan(earlier)) {
        match = Match(match.start() + origin_, match.distance());
    }
}

// Pins only ever raise a distance, so the starts found without them include all that count.
void Verifier::apply_pins() {
    if (matches_.empty()) return;
    compare_letters();
    std::size_t kept = 0;
    for (const Match match : matches_) {
        const Position end = text_.documents().extent_at(match.start()).end;
        show_match(match);
        if (const auto reached = reach(match, end, pattern_->errors)) {
            matches_[kept++] = Match(match.start(), reached->distance);
        }
    }
    matches_.resize(kept);
}

// Matches are taken in order, so where one's text has left the window's cache, the next ones' has
// too.
void Verifier::show_match(Match match) {
    if (window_.shows_everything()) return;
    const auto text_of = [&](Match at) {
        return text_from(*pattern_, {at.start(), at.start() + 1});
    };
    if (!window_.is_ready(text_of(match))) {
        auto next = std::lower_bound(matches_.begin(), matches_.end(), match);
        while (next != matches_.end() && window_.expect(text_of(*next))) ++next;
    }
    origin_ = window_.show(text_of(match));
}

/// The match has been shown.
std::optional<Aligner::Reach> Verifier::reach(Match match, Position document_end,
                                              std::uint32_t errors) {
    return aligner_.reach(*pattern_, match.start() - origin_, document_end - origin_, errors);
}

Position Verifier::end_of(Match match, Position document_end) {
    const Position same_length = match.start() + pattern_->length();
    if (!pattern_->indels || match.distance() == 0) return same_length;
    compare_letters();
    show_match(match);
    const auto mismatches = [&] {
        return comparer_.mismatches(match.start() - origin_, match.distance());
    };
    if (!pattern_->has_pins() && same_length <= document_end &&
        succinct::with_cpu_features(mismatches) == match.distance()) {
        return same_length;
    }
    const auto reached = reach(match, document_end, match.distance());
    return reached ? reached->end + origin_ : same_length;
}

}  // namespace suffice::search
