#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "engine/sort/level.hpp"

namespace suffice::sort {

/// Finds a level's LMS suffixes, and sorts them as far as the next LMS position. They end up in the
/// first slots, with a mark on the last of each group of equal substrings.
///
/// Suffixes are laid out by their own type and their predecessor's, so that each scan meets only
/// suffixes that induce another, and needs no branch:
///
///     left part, per code:   L after L, LMS          scanned upwards, inducing L suffixes
///     right part, per code:  L after S, S after S    scanned downwards, inducing S suffixes
///
/// A scan numbers the groups it passes. Two suffixes induced into one queue are equal so far just
/// when they come from one group, so no substrings are ever compared.
template <typename Code, typename Slots>
class LmsSubstringSorter {
public:
    using Entry = typename Slots::Entry;

    explicit LmsSubstringSorter(Level<Code, Slots>& level)
        : level_(level), spare_(level.spare), queues_(stride * level.code_count, spare_) {}

    void run() {
        classify();
        lay_out_l_queues();
        seed();
        level_.has_many_codes() ? induce_l<true>() : induce_l<false>();
        lay_out_s_queues();
        level_.has_many_codes() ? induce_s<true>() : induce_s<false>();
    }

private:
    // Each code has two queues, for suffixes after an L and after an S suffix. A queue is its next
    // slot, then the group that last wrote to it.
    static constexpr std::size_t stride = 4;
    static constexpr std::size_t after_l = 0;
    static constexpr std::size_t after_s = 2;

    /// Marks the LMS positions, and counts each code's suffixes at [2 * (after S) + (is S)].
    void classify() {
        const Code* text = level_.text.data();
        Entry* counts = queues_.data();
        const bool far = level_.has_many_codes();
        std::uint64_t is_s = 1;
        std::uint64_t word = 0;
        for (std::size_t i = level_.text.size() - 1; i > 0; --i) {
            if (far && i >= lookahead) prefetch_element(counts, stride * text[i - lookahead]);
            const std::uint64_t follows_s = text[i - 1] < text[i] + is_s;
            ++counts[stride * text[i] + 2 * follows_s + is_s];
            word = 2 * word + (is_s & ~follows_s);
            if (i % BitSet::word_bits == 0) {
                level_.lms.words()[i / BitSet::word_bits] = std::exchange(word, 0);
            }
            is_s = follows_s;
        }
        ++counts[stride * text[0] + after_s + is_s];
        level_.lms.words()[0] = 2 * word;
    }

    /// Until the seeds are placed, the group field of the first queue is the next slot for one.
    void lay_out_l_queues() {
        for (std::size_t code = 0; code < level_.code_count; ++code) {
            left_size_ += queues_[stride * code] + queues_[stride * code + 1];
        }
        Entry left = 0;
        auto right = static_cast<Entry>(left_size_);
        for (std::size_t code = 0; code < level_.code_count; ++code) {
            Entry* queue = &queues_[stride * code];
            const Entry l_after_l = queue[0];
            const Entry lms = queue[1];
            const Entry others = queue[2] + queue[3];
            level_.bucket_sizes[code] = l_after_l + lms + others;
            level_.lms_sizes[code] = lms;
            level_.lms_count += lms;
            queue[after_l] = left;
            queue[after_l + 1] = left + l_after_l;
            queue[after_s] = right;
            queue[after_s + 1] = 0;
            left += l_after_l + lms;
            right += others;
        }
    }

    /// The LMS suffixes of one letter form one group; each terminator is its own.
    void seed() {
        const Code* text = level_.text.data();
        const Slots slots = level_.slots;
        Entry* next = queues_.data() + after_l + 1;
        const std::size_t last = level_.text.size() - 1;
        const bool far = level_.has_many_codes();
        level_.lms.for_each([&](std::size_t position) {
            if (far) prefetch_element(next, stride * text[std::min(position + lookahead, last)]);
            const Code code = text[position];
            slots.set(next[stride * code]++, static_cast<Entry>(position), code == 0);
        });
        for (std::size_t code = 0; code < level_.code_count; ++code) {
            const Entry first = std::exchange(next[stride * code], 0) - level_.lms_sizes[code];
            if (level_.lms_sizes[code] != 0) slots.set(first, slots.position(first), true);
        }
    }

    /// Marks mean "differs from the slot below".
    template <bool ManyCodes>
    void induce_l() {
        const Code* text = level_.text.data();
        const Slots slots = level_.slots;
        Entry* queues = queues_.data();
        const std::size_t last = level_.text.size() - 1;
        Entry group = 0;
        for (std::size_t slot = 0, end = left_size_; slot < end; ++slot) {
            prefetch_before(text, slots.position(std::min(slot + lookahead, last)));
            if constexpr (ManyCodes) {
                const std::size_t ahead = slots.position(std::min(slot + lookahead / 2, last));
                prefetch_element(queues, stride * text[std::min(ahead - 1, last)]);
            }
            group += slots.marked(slot);
            const Entry position = slots.position(slot) - 1;
            const Code code = text[position];
            const bool follows_s = position == 0 || text[position - 1] < code;
            Entry* queue = queues + stride * code + after_s * follows_s;
            prefetch_element(slots.entries, queue[0] + write_ahead);
            slots.set(queue[0]++, position, std::exchange(queue[1], group) != group);
        }
    }

    /// Points the queues at the ends of their ranges, LMS suffixes packed at the array's start, and
    /// turns the marks of the right part round for a scan from above.
    void lay_out_s_queues() {
        const Slots slots = level_.slots;
        Entry left = 0;
        Entry lms_end = 0;
        auto right = static_cast<Entry>(left_size_);
        for (std::size_t code = 0; code < level_.code_count; ++code) {
            Entry* queue = &queues_[stride * code];
            const Entry l_end = queue[after_s];
            for (std::size_t slot = right; slot < l_end; ++slot) {
                slots.set(slot, slots.position(slot), slot + 1 == l_end || slots.marked(slot + 1));
            }
            const Entry left_end = queue[after_l] + level_.lms_sizes[code];
            right += level_.bucket_sizes[code] - (left_end - left);
            left = left_end;
            lms_end += level_.lms_sizes[code];
            queue[after_l] = lms_end;
            queue[after_s] = right;
            queue[after_l + 1] = queue[after_s + 1] = 0;
        }
    }

    /// Marks mean "differs from the slot above". The terminators stay where they were seeded.
    template <bool ManyCodes>
    void induce_s() {
        const Code* text = level_.text.data();
        const Slots slots = level_.slots;
        Entry* queues = queues_.data();
        const std::size_t last = level_.text.size() - 1;
        Entry group = 0;
        for (std::size_t slot = last + 1, end = queues[after_s]; slot-- > end;) {
            prefetch_before(text, slots.position(std::min(slot - lookahead, last)));
            if constexpr (ManyCodes) {
                const std::size_t ahead = slots.position(std::min(slot - lookahead / 2, last));
                prefetch_element(queues, stride * text[std::min(ahead - 1, last)]);
            }
            group += slots.marked(slot);
            Entry position = slots.position(slot);
            if (position-- == 0) continue;
            const Code code = text[position];
            if (code == 0) continue;
            const bool follows_s = position == 0 || text[position - 1] <= code;
            Entry* queue = queues + stride * code + after_s * follows_s;
            prefetch_element(slots.entries, queue[0] - write_ahead);
            slots.set(--queue[0], position, std::exchange(queue[1], group) != group);
        }
    }

    Level<Code, Slots>& level_;
    std::span<Entry> spare_;
    Table<Entry> queues_;
    std::size_t left_size_ = 0;
};

}  // namespace suffice::sort
