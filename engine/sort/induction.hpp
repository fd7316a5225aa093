#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>

#include "engine/sort/level.hpp"

namespace suffice::sort {

/// What the induction leaves behind. It reads the code before every suffix anyway, so the BWT costs
/// no further access to the text.
enum class Product : std::uint8_t {
    pos,
    pos_and_bwt,
    bwt_in_slots,  ///< Each slot ends up holding its row's BWT code in place of its position.
};

/// Induces the order of all suffixes from the sorted LMS suffixes in the first slots.
///
/// A mark says that the suffix follows an S suffix. The upward scan induces from unmarked slots,
/// the downward scan from marked ones, which it unmarks; so the text is read once for each suffix.
template <Product Wanted, typename Code, typename Slots>
class Induction {
public:
    using Entry = typename Slots::Entry;

    Induction(const Level<Code, Slots>& level, Code* bwt)
        : level_(level), bwt_(bwt), spare_(level.spare), next_(level.code_count, spare_) {}

    void run() {
        spread_lms_suffixes();
        place_terminators();
        const Entry* sizes = level_.bucket_sizes.data();
        std::exclusive_scan(sizes, sizes + level_.code_count, next_.data(), Entry{0});
        induce_l();
        std::inclusive_scan(sizes, sizes + level_.code_count, next_.data());
        induce_s();
    }

private:
    /// Moves them to the ends of their buckets, and marks the other slots for the first scan to
    /// skip.
    void spread_lms_suffixes() {
        const Slots slots = level_.slots;
        std::size_t source = level_.lms_count;
        std::size_t slot = level_.text.size();
        for (std::size_t code = level_.code_count - 1; code > 0; --code) {
            const std::size_t lms_start = slot - level_.lms_sizes[code];
            const std::size_t start = slot - level_.bucket_sizes[code];
            while (slot > lms_start) slots.set(--slot, slots.entries[--source], false);
            while (slot > start) slots.set(--slot, 0, true);
        }
    }

    void place_terminators() {
        const Code* text = level_.text.data();
        const Code* end = text + level_.text.size();
        const Code* next = text;
        for (std::size_t slot = 0; slot < level_.bucket_sizes[0]; ++slot, ++next) {
            next = std::find(next, end, Code{0});
            const Code before = next == text ? Code{0} : next[-1];
            level_.slots.set(slot, static_cast<Entry>(next - text), before == 0);
            if constexpr (Wanted == Product::pos_and_bwt) bwt_[slot] = before;
        }
    }

    void induce_l() {
        Code* const bwt = bwt_;
        const auto induce = [=, text = level_.text.data(), slots = level_.slots,
                             next = next_.data()](std::size_t slot) {
            const Entry position = slots.position(slot) - 1;
            const Code code = text[position];
            const Code before = position == 0 ? Code{0} : text[position - 1];
            const std::size_t target = next[code]++;
            prefetch_element(slots.entries, target + write_ahead);
            slots.set(target, position, before < code);
            if constexpr (Wanted == Product::pos_and_bwt) bwt[target] = before;
            if constexpr (Wanted == Product::bwt_in_slots) slots.set(slot, code, false);
            return target;
        };
        level_.has_many_codes() ? scan<false, true>(induce) : scan<false, false>(induce);
    }

    void induce_s() {
        Code* const bwt = bwt_;
        const auto induce = [=, text = level_.text.data(), slots = level_.slots,
                             next = next_.data()](std::size_t slot) -> std::size_t {
            const Entry successor = slots.position(slot);
            const Entry position = successor - 1;
            const Code code = successor == 0 ? Code{0} : text[position];
            slots.set(slot, Wanted == Product::bwt_in_slots ? code : successor, false);
            if (code == 0) return no_slot;
            const Code before = position == 0 ? Code{0} : text[position - 1];
            const std::size_t target = --next[code];
            prefetch_element(slots.entries, target - write_ahead);
            const bool follows_s = before <= code;
            const std::array<Entry, 2> left_in_slot = {before, position};
            slots.set(target, left_in_slot[Wanted != Product::bwt_in_slots || follows_s],
                      follows_s);
            if constexpr (Wanted == Product::pos_and_bwt) bwt[target] = before;
            return target;
        };
        level_.has_many_codes() ? scan<true, true>(induce) : scan<true, false>(induce);
    }

    /// Calls `induce` for the marked slots downwards, or for the unmarked ones upwards.
    ///
    /// Marks are too irregular to predict, so a block's slots are first listed without a branch.
    /// `induce` returns the slot that it filled; if that lies in the block, the list is stale from
    /// there on and the block ends early. Blocks adapt their size, which keeps runs linear.
    /// Not inlined, so that the list takes no stack at each level of the recursion.
    template <bool Downwards, bool ManyCodes, typename Induce>
    [[gnu::noinline]] void scan(Induce induce) const {
        const Code* text = level_.text.data();
        const Slots slots = level_.slots;
        const Entry* next = next_.data();
        const std::size_t last = level_.text.size() - 1;
        // From a slot to its step in the scan, and back.
        const auto turn = [last](std::size_t at) { return Downwards ? last - at : at; };

        std::array<Entry, largest_block + lookahead> listed{};
        for (std::size_t first = 0, size = 1; first <= last;) {
            std::size_t end = std::min(first + size, last + 1);
            std::size_t count = 0;
            for (std::size_t step = first; step < end; ++step) {
                listed[count] = static_cast<Entry>(turn(step));
                count += slots.marked(turn(step)) == Downwards;
            }
            for (std::size_t i = 0; i < std::min(count, lookahead); ++i) {
                prefetch_before(text, slots.position(listed[i]));
            }
            for (std::size_t i = 0; i < count && turn(listed[i]) < end; ++i) {
                prefetch_before(text, slots.position(listed[i + lookahead]));
                if constexpr (ManyCodes) {
                    const std::size_t ahead = slots.position(listed[i + lookahead / 2]);
                    prefetch_element(next, text[std::min(ahead - 1, last)]);
                }
                end = std::min(end, turn(induce(listed[i])));
            }
            size = std::min(size / 2 + (end - first) + 1, largest_block);
            first = end;
        }
    }

    static constexpr std::size_t largest_block = 4096;
    /// Turns into the step after the last.
    static constexpr std::size_t no_slot = ~std::size_t{0};

    const Level<Code, Slots>& level_;
    Code* bwt_;
    std::span<Entry> spare_;
    Table<Entry> next_;  ///< Per code, where the scan puts the next suffix.
};

}  // namespace suffice::sort
