// Search schemes for any number of errors, from the pigeonhole principle applied to halves.
//
// A pattern with K errors is cut into K + 1 pieces. A run of p pieces with fewer than p errors has
// a half with fewer errors than pieces; halving again and again ends at a piece with none. So there
// is one search per piece: it matches the piece exactly, then takes in the other half of each run
// around it, allowing one error less than the run has pieces.
//
// A compact index can only go leftwards, and takes Kärkkäinen and Na's suffix filter, mirrored. The
// first i + 1 pieces of a hit have at most i errors, for some least i. Then piece i has none, and
// the j pieces before it have at most j. Search 0 gets no help from neighbours, so its piece is
// long.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/search/pattern.hpp"

namespace suffice::search {

/// Letters that a search takes in, next to those it has, and the errors it may then have in all.
struct Leg {
    Span letters;
    std::uint32_t min_errors = 0;  ///< Binds only mismatches: with indels errors have no one place.
    std::uint32_t max_errors = 0;
};

/// Part of a pattern, and its share of the errors.
struct Share {
    Span letters;
    std::uint32_t errors = 0;

    friend bool operator==(const Share&, const Share&) = default;
};

class Scheme {
public:
    /// Searches that go both ways or, given a length for their first piece, only leftwards.
    explicit Scheme(const Pattern& pattern, std::uint32_t leftward_head = 0);

    /// Makes each piece start where `cuts` says, which must outlive the scheme. By default the
    /// pieces are of one length.
    void cut_at(std::span<const std::uint32_t> cuts) { cuts_ = cuts; }

    [[nodiscard]] std::uint32_t searches() const { return pieces_; }

    /// The letters that a search matches exactly.
    [[nodiscard]] Span seed(std::uint32_t search) const {
        return anchored_ ? anchor_ : letters_of({search, search + 1});
    }

    /// The widest run around the seed with at most `max_errors` errors. The search answers only
    /// for hits that keep to this share.
    [[nodiscard]] Share share(std::uint32_t search, std::uint32_t max_errors) const;

    /// The legs after the seed, as far as that share reaches.
    void legs(std::uint32_t search, std::uint32_t max_errors, std::vector<Leg>& legs) const;

private:
    /// Pinned letters go with the outer pieces.
    [[nodiscard]] std::uint32_t cut(std::uint32_t piece) const {
        if (piece == 0) return 0;
        if (piece == pieces_) return length_;
        if (!cuts_.empty()) return cuts_[piece];
        if (head_ != 0)
            return head_ + static_cast<std::uint32_t>(std::uint64_t{unpinned_.last - head_} *
                                                      (piece - 1) / (pieces_ - 1));
        return unpinned_.first +
               static_cast<std::uint32_t>(std::uint64_t{unpinned_.size()} * piece / pieces_);
    }
    [[nodiscard]] Span letters_of(Span run) const { return {cut(run.first), cut(run.last)}; }
    [[nodiscard]] Span widest_run(std::uint32_t search, std::uint32_t max_errors) const;

    std::uint32_t length_;
    std::uint32_t errors_;
    Span unpinned_;
    std::uint32_t pieces_;
    std::uint32_t head_ = 0;  ///< Where the first piece of leftward searches ends; else 0.
    bool anchored_ = false;   ///< A long pinned end is the one seed that every hit has.
    Span anchor_;
    std::span<const std::uint32_t> cuts_;
};

}  // namespace suffice::search
