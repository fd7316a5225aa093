#include "engine/search/scheme.hpp"

#include <algorithm>
#include <utility>

namespace suffice::search {
namespace {

/// The half of a run of pieces that holds `piece`, and the other half.
std::pair<Span, Span> halves(Span run, std::uint32_t piece) {
    const std::uint32_t middle = run.first + (run.size() + 1) / 2;
    const Span left{run.first, middle};
    const Span right{middle, run.last};
    return piece < middle ? std::pair(left, right) : std::pair(right, left);
}

}  // namespace

Scheme::Scheme(const Pattern& pattern, std::uint32_t leftward_head)
    : length_(pattern.length()),
      errors_(pattern.errors),
      unpinned_(pattern.unpinned),
      pieces_(pattern.errors + 1) {
    if (errors_ == 0) return;
    if (leftward_head != 0) {
        head_ =
            std::max(unpinned_.first + 1,
                     std::min(leftward_head, unpinned_.last - std::min(unpinned_.last, errors_)));
    }
    if (!pattern.has_pins()) return;
    const Span front{0, unpinned_.first};
    const Span back{unpinned_.last, length_};
    anchor_ = front.size() > back.size() ? front : back;
    // A pin as long as two pieces filters better than all the pieces do.
    const std::uint32_t long_pin = std::max(leftward_head, 2 * unpinned_.size() / pieces_);
    anchored_ = unpinned_.size() < pieces_ || anchor_.size() >= long_pin;
    if (anchored_) pieces_ = 1;
}

Span Scheme::widest_run(std::uint32_t search, std::uint32_t max_errors) const {
    if (head_ != 0) return {search - std::min(search, max_errors), search + 1};
    Span run{0, pieces_};
    while (run.size() - 1 > max_errors) run = halves(run, search).first;
    return run;
}

Share Scheme::share(std::uint32_t search, std::uint32_t max_errors) const {
    if (anchored_) return {{0, length_}, errors_};
    const Span run = widest_run(search, max_errors);
    return {letters_of(run), run.size() - 1};
}

void Scheme::legs(std::uint32_t search, std::uint32_t max_errors, std::vector<Leg>& legs) const {
    legs.clear();
    if (anchored_) {
        const Span rest = anchor_.first == 0 ? Span{anchor_.last, length_} : Span{0, anchor_.first};
        if (head_ == 0 || anchor_.first != 0) legs.push_back({rest, 0, errors_});
        return;
    }
    if (head_ != 0) {
        for (std::uint32_t piece = search; piece-- > widest_run(search, max_errors).first;) {
            // With fewer errors in all, an earlier search has the hit.
            legs.push_back(
                {letters_of({piece, piece + 1}), piece == 0 ? search : 0, search - piece});
        }
        return;
    }
    // A hit belongs to the left half if it can, so a right half's search may ask more of the left.
    for (Span run = widest_run(search, max_errors); run.size() > 1;) {
        const auto [own, other] = halves(run, search);
        legs.push_back(
            {letters_of(other), other.first < own.first ? other.size() : 0, run.size() - 1});
        run = own;
    }
    std::ranges::reverse(legs);
    for (std::size_t at = 1; at < legs.size(); ++at) legs[at].min_errors += legs[at - 1].min_errors;
}

}  // namespace suffice::search
