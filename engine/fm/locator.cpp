#include "engine/fm/locator.hpp"

#include <algorithm>

#include "engine/succinct/cpu.hpp"

namespace suffice::fm {
namespace {

constexpr std::size_t locate_lookahead = 16;

/// A row that has found its sample stays in its range for the remaining steps. That waste
/// outweighs the shared steps when the range is small beside the sample rate.
bool walks_together(Rows rows, std::uint32_t rate) { return rate <= 8 && rows.size() >= rate; }

}  // namespace

void Locator::locate(std::span<const Rows> ranges, std::span<text::Position> positions) {
    succinct::with_cpu_features([&] {
        if (index_.samples.rate == 1) return read_whole_pos(ranges, positions);
        start_walks(ranges);
        while (!walks_.empty()) {
            next_walks_.clear();
            for (std::size_t at = 0; at < walks_.size() + locate_lookahead; ++at) {
                if (at < walks_.size()) prefetch(walks_[at]);
                if (at < locate_lookahead) continue;
                const Walk& walk = walks_[at - locate_lookahead];
                walk.range.size() == 1 ? step_row(walk) : step_range(walk);
            }
            walks_.swap(next_walks_);
        }
        std::ranges::fill(positions, 0);  // damage can leave slots unreached
        read_samples(positions);
    });
}

void Locator::read_whole_pos(std::span<const Rows> ranges,
                             std::span<text::Position> positions) const {
    const succinct::PackedArray pos = index_.samples.positions;
    const text::Position last = index_.rows() - 1;
    constexpr std::uint64_t rows_per_line = 16;
    text::Position* slot = positions.data();
    for (std::size_t at = 0; at < ranges.size() + locate_lookahead; ++at) {
        if (at < ranges.size()) {
            const Row end = std::min(ranges[at].last + 1, ranges[at].first + 8 * rows_per_line);
            for (Row row = ranges[at].first; row < end; row += rows_per_line) pos.prefetch(row);
            pos.prefetch(end);
        }
        if (at < locate_lookahead) continue;
        const Rows rows = ranges[at - locate_lookahead];
        for (Row row = rows.first; row < rows.last; ++row) *slot++ = std::min(pos[row], last);
    }
}

void Locator::start_walks(std::span<const Rows> ranges) {
    walks_.clear();
    reached_.clear();
    slots_.clear();
    std::uint64_t slot = 0;
    for (const Rows rows : ranges) {
        const auto owner = static_cast<std::uint32_t>(slots_.size());
        slots_.push_back({slot, slot + rows.size()});
        slot += rows.size();
        if (walks_together(rows, index_.samples.rate)) {
            walks_.push_back({rows, owner, 0, 0});
            continue;
        }
        for (Row row = rows.first; row < rows.last; ++row) {
            walks_.push_back({{row, row + 1}, owner, 0, 0});
        }
    }
}

void Locator::prefetch(const Walk& walk) const {
    for (const Row row : {walk.range.first, walk.range.last}) {
        index_.forward.digits().prefetch(row);
        index_.samples.marks.prefetch(row);
    }
}

void Locator::step_row(const Walk& walk) {
    const Row row = walk.range.first;
    if (walk.node == 0) {
        const auto mark = index_.samples.marks.probe(row);
        if (mark.bit) return reach(walk, mark.ones_before, 1);
        if (walk.steps + 1U >= index_.samples.rate) return;
    }
    const succinct::DigitSequence& digits = index_.forward.digits();
    const unsigned digit = digits[row];
    const std::uint64_t rank = digits.rank(digit, row);
    go_down(walk, index_.shape->edges(walk.node)[digit], {rank, rank + 1});
}

void Locator::step_range(const Walk& walk) {
    if (walk.node == 0) {
        const std::uint64_t first = index_.samples.marks.probe(walk.range.first).ones_before;
        const std::uint64_t count = index_.samples.marks.probe(walk.range.last).ones_before - first;
        if (count > 0) reach(walk, first, count);
        if (count == walk.range.size() || walk.steps + 1U >= index_.samples.rate) return;
    }
    const succinct::DigitCounts before = index_.forward.digits().ranks(walk.range.first);
    const succinct::DigitCounts through = index_.forward.digits().ranks(walk.range.last);
    std::uint64_t rows_left = walk.range.size();  // damage must not multiply the rows
    for (unsigned digit = 0; digit < succinct::digit_count; ++digit) {
        const Rows ranks{before[digit], through[digit]};
        if (ranks.empty() || ranks.size() > rows_left) continue;
        rows_left -= ranks.size();
        go_down(walk, index_.shape->edges(walk.node)[digit], ranks);
    }
}

void Locator::go_down(const Walk& walk, const WaveletShape::Edge& edge, Rows ranks) {
    if (edge.child == no_child || edge.child == text::terminator) return;
    next_walks_.push_back({{edge.offset + ranks.first, edge.offset + ranks.last},
                           walk.owner,
                           static_cast<std::uint16_t>(walk.steps + (edge.to_leaf ? 1 : 0)),
                           static_cast<std::uint16_t>(edge.to_leaf ? 0 : edge.node())});
}

void Locator::reach(const Walk& walk, std::uint64_t first_sample, std::uint64_t count) {
    Slots& slots = slots_[walk.owner];
    count = std::min(count, slots.end - slots.next);
    index_.samples.positions.prefetch(first_sample);
    reached_.push_back({first_sample, slots.next, count, walk.steps});
    slots.next += count;
}

void Locator::read_samples(std::span<text::Position> positions) const {
    const succinct::PackedArray samples = index_.samples.positions;
    const text::Position last = index_.rows() - 1;
    for (const Reached& reached : reached_) {
        for (std::uint64_t at = 0; at < reached.count; ++at) {
            positions[reached.first_slot + at] =
                std::min(samples[reached.first_sample + at] + reached.steps, last);
        }
    }
}

}  // namespace suffice::fm
