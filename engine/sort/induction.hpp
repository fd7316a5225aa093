#pragma once

#include <algorithm>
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
/// A mark says that the suffix follows an S suffix. The upward scan induces from unmarked slots, the
/// downward scan from marked ones, which it unmarks; so the text is read once for each suffix.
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
        level_.has_many_codes() ? induce_l<true>() : induce_l<false>();
        std::inclusive_scan(sizes, sizes + level_.code_count, next_.data());
        level_.has_many_codes() ? induce_s<true>() : induce_s<false>();
    }

private:
    /// Moves them to the ends of their buckets, and marks the other slots for the first scan to skip.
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

    template <bool ManyCodes>
    void induce_l() {
        const Code* text = level_.text.data();
        const Slots slots = level_.slots;
        Entry* next = next_.data();
        Code* bwt = bwt_;
        const std::size_t last = level_.text.size() - 1;
        for (std::size_t slot = 0; slot <= last; ++slot) {
            prefetch(text - 1, source<false>(slots, std::min(slot + lookahead, last)));
            if constexpr (ManyCodes) {
                const std::size_t ahead = source<false>(slots, std::min(slot + lookahead / 2, last));
                prefetch(next, text[std::min(ahead - 1, last)]);
            }
            if (slots.marked(slot)) continue;
            const Entry position = slots.position(slot) - 1;
            const Code code = text[position];
            const Code before = position == 0 ? Code{0} : text[position - 1];
            const std::size_t target = next[code]++;
            slots.set(target, position, before < code);
            if constexpr (Wanted == Product::pos_and_bwt) bwt[target] = before;
            if constexpr (Wanted == Product::bwt_in_slots) slots.set(slot, code, false);
        }
    }

    template <bool ManyCodes>
    void induce_s() {
        const Code* text = level_.text.data();
        const Slots slots = level_.slots;
        Entry* next = next_.data();
        Code* bwt = bwt_;
        const std::size_t last = level_.text.size() - 1;
        for (std::size_t slot = last + 1; slot-- > 0;) {
            prefetch(text - 1, source<true>(slots, std::min(slot - lookahead, last)));
            if constexpr (ManyCodes) {
                const std::size_t ahead = source<true>(slots, std::min(slot - lookahead / 2, last));
                prefetch(next, text[std::min(ahead - 1, last)]);
            }
            if (!slots.marked(slot)) continue;
            const Entry successor = slots.position(slot);
            const Entry position = successor - 1;
            const Code code = successor == 0 ? Code{0} : text[position];
            slots.set(slot, Wanted == Product::bwt_in_slots ? code : successor, false);
            if (code == 0) continue;
            const Code before = position == 0 ? Code{0} : text[position - 1];
            const std::size_t target = --next[code];
            const bool follows_s = before <= code;
            const bool finished = Wanted == Product::bwt_in_slots && !follows_s;
            slots.set(target, finished ? before : position, follows_s);
            if constexpr (Wanted == Product::pos_and_bwt) bwt[target] = before;
        }
    }

    /// The slot's position if a scan for this mark will use it, else 0: fetching text that is never
    /// read would take the place of a useful fetch.
    template <bool Mark>
    static Entry source(Slots slots, std::size_t slot) {
        return slots.position(slot) & (Entry{0} - Entry{slots.marked(slot) == Mark});
    }

    const Level<Code, Slots>& level_;
    Code* bwt_;
    std::span<Entry> spare_;
    Table<Entry> next_;  ///< Per code, where the scan puts the next suffix.
};

}  // namespace suffice::sort
