#include "engine/search/costs.hpp"

#include <algorithm>
#include <cmath>

#include "engine/fm/extraction.hpp"
#include "engine/fm/locator.hpp"
#include "engine/search/edit_lanes.hpp"

namespace suffice::search {

Costs::Costs(const Target& target, std::uint64_t text_weight)
    : rows_(target.fm.rows()),
      dna_(target.text.alphabet() == Alphabet::dna),
      compact_(target.fm.is_compact()),
      shares_steps_(fm::Locator::shares_steps(target.fm.samples.rate)),
      text_weight_(text_weight),
      chunk_size_(fm::chunk_size(target.fm)) {
    const fm::WaveletShape& shape = *target.fm.shape;
    const std::uint64_t levels = (shape.digits() + rows_ / 2) / rows_;
    const std::uint64_t rate = target.fm.samples.rate;
    step_ = 8 * levels;
    locate_ = rate == 1 ? 2 : 4 * rate * levels;
    if (compact_) {
        step_ = dna_ ? 40 : 120;
        locate_ = step_ * (rate + 1) / 2;
    }

    double collision = 0;  // the chance that two random symbols match
    for (text::Symbol symbol = 1; std::size_t{symbol} < shape.symbol_count(); ++symbol) {
        const double share =
            static_cast<double>(shape.rows_of(symbol).size()) / static_cast<double>(rows_);
        collision += share * share;
    }
    collision = std::clamp(collision, 1.0 / 256, 0.5);
    fanout_ = static_cast<std::uint64_t>(std::lround(1 / collision));
    chance_length_ =
        static_cast<std::uint32_t>(std::log(static_cast<double>(rows_)) / -std::log(collision)) + 1;
}

std::uint64_t Costs::candidate(const Pattern& pattern) const {
    return text_weight_ * (locate_ + verification(pattern));
}

std::uint64_t Costs::verification(const Pattern& pattern) const {
    const std::uint64_t errors = pattern.errors;
    const std::uint64_t length = pattern.length();
    // Reading the text back dwarfs comparing it.
    if (compact_) return step_ * (length + chunk_size_ + (pattern.indels ? 3 * errors : 0));
    if (!pattern.indels) return dna_ ? 5 + errors / 16 : 12 + errors;
    return (dna_ ? 16 : 28) + 2 * std::min<std::uint64_t>(errors, EditLanes::max_errors);
}

std::uint64_t Costs::scan(const Pattern& pattern) const {
    const std::uint64_t errors = pattern.errors;
    if (compact_) return text_weight_ * rows_ * (step_ + 4 + errors / 8);
    if (pattern.indels) return text_weight_ * rows_ * 4 * (1 + errors / 32);
    return text_weight_ * rows_ * (dna_ ? 2 + errors / 24 : 3 + errors);
}

// Each occurrence of the first piece is verified. What it takes, the other pieces lose, and the
// searches that start from them then branch sooner.
std::uint32_t Costs::head_length(const Pattern& pattern) const {
    // Dna has four letters to branch on. Other texts have many, but few in any one context, and
    // their phrases recur far more than chance would have it.
    const std::uint32_t weight = dna_ ? 9 : 14;  // against 4 for each other piece
    const std::uint32_t share = weight * pattern.length() / (weight + 4 * pattern.errors);
    return std::max({share, std::min(chance_length_, pattern.length() * 7 / 10), 1U});
}

fm::EarlyStop Costs::early_stop(const Pattern& pattern) const {
    if (compact_) return {};
    // A few steps past chance weed out most false candidates. In a repeat, too, each step sheds
    // some rows, so a row must be well cheaper than a step before the steps are given up.
    return {.min_letters = chance_length_ + 3,
            .steps_per_row = std::max<std::uint64_t>(1, 3 * candidate(pattern) / step_)};
}

// Much shorter pieces occur by chance, and their searches pay for whole runs of pieces.
bool Costs::may_recut(const Pattern& pattern) const {
    return pattern.errors > 0 && !compact_ && !pattern.has_pins() &&
           10 * (pattern.length() / (pattern.errors + 1)) >= 7 * chance_length_;
}

double Costs::rows_worth_recutting(const Pattern& pattern) const {
    return 10 * static_cast<double>(step_) / static_cast<double>(candidate(pattern));
}

std::uint64_t Costs::narrow_branch(const Pattern& pattern, bool in_repeat,
                                   std::uint32_t spare_errors) const {
    // Following a row to the pattern's start is cheaper than reading its text back, unless spare
    // indels give it many alignments.
    if (compact_) return pattern.indels && in_repeat && spare_errors >= 2 ? 2 : 0;
    // Each spare error multiplies the visits that pass before any rows fall away. Copies of a
    // repeat part ways slowly, and in few directions.
    // Where rows are located together, splitting them also makes each dearer.
    std::uint64_t visits = in_repeat ? 24 : shares_steps_ ? 12 : 2;
    const std::uint64_t growth = (in_repeat ? 4 : fanout_ + 1) + (pattern.indels ? 6 : 0);
    for (std::uint32_t error = 0; error < spare_errors && visits < rows_; ++error) visits *= growth;
    return std::max<std::uint64_t>(1, visits * visit / candidate(pattern));
}

}  // namespace suffice::search
