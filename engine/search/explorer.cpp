#include "engine/search/explorer.hpp"

#include <algorithm>

#include "engine/fm/compressed_steps.hpp"
#include "engine/succinct/bursts.hpp"
#include "engine/succinct/cpu.hpp"

namespace suffice::search {

void Explorer::explore(std::span<const Step> steps, std::span<Exploration> explorations) {
    steps_ = steps;
    explorations_ = explorations;
    succinct::with_cpu_features([&] {
        for (std::uint32_t number = 0; number < explorations.size(); ++number) {
            waiting_.push_back({explorations[number].start, 0, number,
                                explorations[number].first_step, 0, 0, text::terminator,
                                Column::match});
        }
        // Depth first in rounds, so that the stack stays small.
        while (!waiting_.empty()) index_.is_compact() ? compressed_round() : octal_round();
    });
}

std::span<const Explorer::Branch> Explorer::take_round(std::size_t most) {
    const std::size_t count = std::min(most, waiting_.size());
    round_.assign(waiting_.end() - static_cast<std::ptrdiff_t>(count), waiting_.end());
    waiting_.resize(waiting_.size() - count);
    return round_;
}

void Explorer::octal_round() {
    const auto round = take_round(256);
    succinct::in_bursts(
        round.size(),
        [&](std::size_t at) {
            digits_of(round[at]).prefetch(round[at].range.first, round[at].range.last);
        },
        [&](std::size_t at) {
            const Branch& branch = round[at];
            const succinct::DigitSequence& digits = digits_of(branch);
            visit(branch, digits.ranks(branch.range.first), digits.ranks(branch.range.last));
        });
}

void Explorer::compressed_round() {
    const auto round = take_round(fm::ranges_per_batch);
    std::array<fm::Rows, fm::ranges_per_batch> ones;
    std::ranges::transform(round, ones.begin(), &Branch::range);
    fm::rank_ones(index_.forward.bits(), std::span(ones).first(round.size()));
    for (std::size_t at = 0; at < round.size(); ++at) {
        const fm::Rows range = round[at].range;
        visit<2>(round[at], {range.first - ones[at].first, ones[at].first},
                 {range.last - ones[at].last, ones[at].last});
    }
}

template <std::size_t arity>
void Explorer::visit(const Branch& branch, const std::array<std::uint64_t, arity>& before,
                     const std::array<std::uint64_t, arity>& through) {
    Exploration& exploration = explorations_[branch.exploration];
    if (--exploration.budget < 0) return;
    const Step& step = steps_[branch.step];
    const bool has_spare = branch.errors < step.max_errors && (step.may_err || step.may_gap);
    if (has_spare && exploration.indels && branch.node == 0) leave_letter_out(branch);

    std::array<std::uint64_t, arity> smaller;  // the other tree sorts these rows by this very digit
    std::uint64_t sum = 0;
    unsigned present = 0;
#pragma GCC unroll 8
    for (unsigned digit = 0; digit < arity; ++digit) {
        smaller[digit] = sum;
        sum += through[digit] - before[digit];
        present |= static_cast<unsigned>(through[digit] > before[digit]) << digit;
    }
    unsigned matching = 0;
    for (const Symbol symbol : matching_.symbols(step.letter)) {
        matching |= index_.shape->digit_towards(branch.node, symbol);
    }

    for (unsigned wanted = has_spare ? present : present & matching; wanted != 0;
         wanted &= wanted - 1) {
        const int digit = std::countr_zero(wanted);
        const fm::WaveletShape::Edge& edge = index_.shape->edges(branch.node)[digit];
        Branch child = branch;
        child.range = {edge.offset + before[digit], edge.offset + through[digit]};
        child.other_first += smaller[digit];
        if (edge.to_leaf) {
            take_symbol(child, edge.child, (matching >> digit & 1) != 0);
        } else if (edge.child != fm::no_child) {
            child.node = static_cast<std::uint16_t>(edge.node());
            waiting_.push_back(child);
        }
    }
}

// Of alignments that cost the same, only the one with each indel as early as it can be is followed.
void Explorer::take_symbol(Branch child, Symbol symbol, bool matches) {
    if (symbol == text::terminator) return;
    const Step& step = steps_[child.step];
    const bool could_be_earlier =
        step.like_last && (child.last == Column::substitution ||
                           (child.last == Column::match && child.last_symbol == symbol));
    child.node = 0;
    child.last_symbol = symbol;
    if (matches | step.may_err) {
        advance(child, matches ? Column::match : Column::substitution);
    }
    if (step.may_gap && child.errors < step.max_errors && !could_be_earlier &&
        (step.turns || child.last != Column::query_only)) {
        ++child.errors;
        child.last = Column::text_only;
        arrive(child);
    }
}

void Explorer::leave_letter_out(Branch branch) {
    const Step& step = steps_[branch.step];
    const bool could_be_earlier =
        step.like_last &&
        (branch.last == Column::substitution ||
         (branch.last == Column::match && steps_[branch.step - 1].letter == step.letter));
    if (!step.may_err || could_be_earlier || branch.last == Column::text_only) return;
    advance(branch, Column::query_only);
}

void Explorer::advance(Branch branch, Column column) {
    const Step& step = steps_[++branch.step];
    branch.errors += column == Column::match ? 0 : 1;
    if (branch.errors < step.min_errors) return;
    branch.last = column;
    if (step.turns) {
        const fm::Rows other{branch.other_first, branch.other_first + branch.range.size()};
        branch.other_first = std::exchange(branch.range, other).first;
    }
    arrive(branch);
}

void Explorer::arrive(const Branch& branch) {
    const Step& step = steps_[branch.step];
    Exploration& exploration = explorations_[branch.exploration];
    const std::uint32_t spare =
        step.may_err ? std::min(step.max_errors - branch.errors, Exploration::spare_levels - 1) : 0;
    if (!step.is_end && branch.range.size() > exploration.narrow[step.in_repeat ? 1 : 0][spare]) {
        return waiting_.push_back(branch);
    }
    const fm::Row first = step.rightwards ? branch.other_first : branch.range.first;
    --exploration.budget;
    exploration.leads.push_back(
        {index_.forward.bounded({first, first + branch.range.size()}), step.leftmost});
}

}  // namespace suffice::search
