#include "engine/fm/locator.hpp"

#include <algorithm>
#include <utility>

#include "engine/fm/compressed_steps.hpp"
#include "engine/succinct/bursts.hpp"
#include "engine/succinct/cpu.hpp"

namespace suffice::fm {
namespace {

/// A row that has found its sample stays in its range for the remaining steps. That waste
/// outweighs the shared steps when the range is small beside the sample rate.
bool walks_together(Rows rows, std::uint32_t rate) {
    return Locator::shares_steps(rate) && rows.size() >= rate;
}

/// No walk passes the start of its document.
bool leads_on(const WaveletShape::Edge& edge) {
    return (edge.child != no_child) & (edge.child != text::terminator);
}

}  // namespace

void Locator::locate(std::span<const Rows> ranges, std::span<text::Position> positions) {
    if (index_.is_compact()) {
        auto slot = positions.begin();
        for (const Rows rows : ranges) {
            for (Row row = rows.first; row < rows.last; ++row) *slot++ = row;
        }
        return locate_rows(index_, positions);
    }
    succinct::with_cpu_features([&] {
        if (index_.samples.rate == 1) return read_whole_pos(ranges, positions);
        start_walks(ranges, positions.size());
        while (rows_.size > 0 || !ranges_.empty()) {
            next_ranges_.clear();
            succinct::in_bursts(
                ranges_.size(), [&](std::size_t at) { prefetch(ranges_[at]); },
                [&](std::size_t at) { step_range(ranges_[at]); });
            ranges_.swap(next_ranges_);
            step_rows();
        }
        std::ranges::fill(positions, 0);  // damage can leave slots unreached
        read_samples(positions);
    });
}

void Locator::read_whole_pos(std::span<const Rows> ranges,
                             std::span<text::Position> positions) const {
    const succinct::PackedArray pos = index_.samples.positions;
    const text::Position last = index_.rows() - 1;
    text::Position* slot = positions.data();
    succinct::in_bursts(
        ranges.size(), [&](std::size_t at) { pos.prefetch(ranges[at].first, ranges[at].last); },
        [&](std::size_t at) {
            pos.for_each(ranges[at].first, ranges[at].last,
                         [&](text::Position position) { *slot++ = std::min(position, last); });
        });
}

void Locator::start_walks(std::span<const Rows> ranges, std::size_t rows) {
    located_rows_ = rows;
    rows_.reset(rows);
    reached_.reset(2 * rows);  // half for ranges and half for rows, as damage may fill both
    ranges_.clear();
    slots_.clear();
    std::uint64_t slot = 0;
    for (const Rows range : ranges) {
        const auto owner = static_cast<std::uint32_t>(slots_.size());
        slots_.push_back({slot, slot + range.size()});
        slot += range.size();
        if (walks_together(range, index_.samples.rate)) {
            ranges_.push_back({range, owner, 0, 0});
            continue;
        }
        for (Row row = range.first; row < range.last; ++row) {
            rows_.add_if(true, {{row, row + 1}, owner, 0, 0});
        }
    }
}

void Locator::prefetch(const Walk& walk) const {
    if (!is_last(walk)) index_.forward.digits().prefetch(walk.range.first, walk.range.last);
    index_.samples.marks.prefetch(walk.range.first);
    index_.samples.marks.prefetch(walk.range.last);
}

void Locator::step_rows() {
    const succinct::DigitSequence digits = index_.forward.digits();
    const succinct::BitVector marks = index_.samples.marks;
    succinct::in_bursts(
        std::exchange(rows_.size, 0),
        [&](std::size_t at) {
            if (!is_last(rows_.items[at])) digits.prefetch(rows_.items[at].range.first);
            marks.prefetch(rows_.items[at].range.first);
        },
        [&](std::size_t at) {
            const Walk walk = rows_.items[at];
            const Row row = walk.range.first;
            const auto mark = marks.probe(row);
            const bool sampled = mark.bit & (walk.node == 0);
            reached_.add_if(sampled, {mark.ones_before, 1, walk.owner, walk.steps});
            if (is_last(walk)) return;

            const unsigned digit = digits[row];
            const std::uint64_t rank = digits.rank(digit, row);
            const WaveletShape::Edge& edge = index_.shape->edges(walk.node)[digit];
            rows_.add_if(!sampled & leads_on(edge), walk.down(edge, {rank, rank + 1}));
        });
}

void Locator::step_range(const Walk& walk) {
    if (walk.node == 0) {
        const std::uint64_t first = index_.samples.marks.probe(walk.range.first).ones_before;
        const std::uint64_t count = index_.samples.marks.probe(walk.range.last).ones_before - first;
        const bool has_room = reached_.size < located_rows_;  // unless damaged
        reached_.add_if((count > 0) & has_room, {first, count, walk.owner, walk.steps});
        if (is_last(walk)) return;
    }
    const succinct::DigitCounts before = index_.forward.digits().ranks(walk.range.first);
    const succinct::DigitCounts through = index_.forward.digits().ranks(walk.range.last);
    unsigned present = 0;
    for (unsigned digit = 0; digit < succinct::digit_count; ++digit) {
        present |= static_cast<unsigned>(through[digit] > before[digit]) << digit;
    }
    // Damage must not multiply the rows.
    for (std::uint64_t rows_left = walk.range.size(); present != 0; present &= present - 1) {
        const int digit = std::countr_zero(present);
        const Rows ranks{before[digit], through[digit]};
        const WaveletShape::Edge& edge = index_.shape->edges(walk.node)[digit];
        if (ranks.size() > rows_left || !leads_on(edge)) continue;
        rows_left -= ranks.size();
        if (ranks.size() == 1) {
            rows_.add_if(true, walk.down(edge, ranks));
        } else {
            next_ranges_.push_back(walk.down(edge, ranks));
        }
    }
}

void Locator::read_samples(std::span<text::Position> positions) {
    const succinct::PackedArray samples = index_.samples.positions;
    const text::Position last = index_.rows() - 1;
    succinct::in_bursts(
        reached_.size,
        [&](std::size_t number) {
            const Reached& reached = reached_.items[number];
            samples.prefetch(reached.first_sample, reached.first_sample + reached.count - 1);
        },
        [&](std::size_t number) {
            const Reached reached = reached_.items[number];
            Slots& slots = slots_[reached.owner];
            const std::uint64_t count = std::min(reached.count, slots.end - slots.next);
            text::Position* slot = positions.data() + slots.next;
            samples.for_each(
                reached.first_sample, reached.first_sample + count,
                [&](text::Position sample) { *slot++ = std::min(sample + reached.steps, last); });
            slots.next += count;
        });
}

}  // namespace suffice::fm
