#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "engine/sort/level.hpp"

namespace suffice::sort {

/// Sorts the suffixes of a text of names: the next level of the recursion.
template <typename Entry>
void sort_reduced(std::span<const Entry> text, std::size_t code_count, Entry* pos,
                  std::span<Entry> spare);

/// Completes the order of the LMS suffixes that LmsSubstringSorter left in the first slots, and
/// leaves them there as plain entries.
///
/// Each substring is named by its rank, and the names in text order form a reduced text, which is
/// sorted inside the same array. Terminators are all named 0, so they are that text's terminators.
template <typename Code, typename Slots>
class LmsSuffixSorter {
public:
    using Entry = typename Slots::Entry;

    explicit LmsSuffixSorter(Level<Code, Slots>& level)
        : level_(level), entries_(level.slots.entries), count_(level.lms_count) {}

    void run() {
        if (count_ == 0) return;
        name_substrings();
        const std::span<Entry> names = gather_names();
        const std::size_t needed = count_needed(names);
        if (needed < count_ - count_ / 8 && count_ + 2 * needed <= level_.text.size()) {
            sort_needed(names, needed);
        } else {
            sort_all(names);
        }
    }

private:
    /// On a name that only one substring has.
    static constexpr Entry unique = top_bit<Entry>;

    /// LMS positions are at least two apart, so half the position is a slot of its own.
    void name_substrings() {
        const Slots slots = level_.slots;
        Entry* by_position = entries_ + count_;
        const std::size_t terminators = level_.lms_sizes[0];
        for (std::size_t slot = 0; slot < terminators; ++slot) {
            by_position[slots.position(slot) / 2] = unique;
        }
        Entry name = 1;
        bool opens_group = true;
        for (std::size_t slot = terminators; slot < count_; ++slot) {
            prefetch_element(by_position, slots.position(std::min(slot + lookahead, count_)) / 2);
            const bool closes_group = slots.marked(slot);
            const Entry alone = Entry{opens_group} & Entry{closes_group};
            by_position[slots.position(slot) / 2] = name | (alone << top_shift<Entry>);
            name += closes_group;
            opens_group = closes_group;
        }
        name_count_ = name;
    }

    /// Packs the names, in text order, right after the sorted substrings.
    std::span<Entry> gather_names() {
        Entry* names = entries_ + count_;
        Entry* next = names;
        level_.lms.for_each([&](std::size_t position) { *next++ = names[position / 2]; });
        return {names, count_};
    }

    /// A suffix with a unique name is in its place already, and no comparison gets past that name.
    /// So it is needed only to end the comparisons of the suffix before it, or as a terminator.
    static bool is_needed(Entry previous, Entry name) {
        return ((previous & name) < unique) | (name == unique);
    }

    static std::size_t count_needed(std::span<const Entry> names) {
        std::size_t needed = is_needed(unique, names[0]);
        for (std::size_t i = 1; i < names.size(); ++i) needed += is_needed(names[i - 1], names[i]);
        return needed;
    }

    void sort_all(std::span<Entry> names) {
        for (Entry& name : names) name &= ~unique;
        recurse(names, name_count_, entries_, names.data() + count_);
        Entry* next = names.data();
        level_.lms.for_each([&](std::size_t position) { *next++ = static_cast<Entry>(position); });
        look_up({entries_, count_}, names.data());
    }

    void sort_needed(std::span<Entry> names, std::size_t needed) {
        BitSet kept(count_);
        BitSet kept_names(name_count_);
        Entry previous = unique;
        for (std::size_t i = 0, size = 0; i < count_; ++i) {
            const Entry name = names[i];
            const bool keep = is_needed(std::exchange(previous, name), name);
            kept.insert_if(keep, i);
            kept_names.insert_if(keep, name & ~unique);
            names[size] = name & ~unique;
            size += keep;
        }
        const std::span<Entry> text = names.first(needed);
        const std::span<Entry> order(text.data() + needed, needed);
        recurse(text, renumber(text, kept_names), order.data(), order.data() + needed);

        // The last LMS suffix is a terminator and is kept, so no write passes the text's end.
        Entry* next = text.data();
        std::size_t i = 0;
        level_.lms.for_each([&](std::size_t position) {
            *next = static_cast<Entry>(position);
            next += kept.contains(i++);
        });
        look_up(order, text.data());
        merge(order, kept_names);
    }

    /// Closes the gaps that dropped names leave. Returns how many names remain.
    static std::size_t renumber(std::span<Entry> text, const BitSet& names) {
        std::vector<Entry> before{0};
        for (const std::uint64_t word : names.words()) {
            before.push_back(before.back() + std::popcount(word));
        }
        for (Entry& name : text) {
            const std::size_t word = name / BitSet::word_bits;
            const std::uint64_t below = (std::uint64_t{1} << (name % BitSet::word_bits)) - 1;
            name = before[word] + std::popcount(names.words()[word] & below);
        }
        return before.back();
    }

    /// The slots from `unused` on are free; the next level gets them, or this level's spare memory.
    void recurse(std::span<const Entry> text, std::size_t code_count, Entry* pos, Entry* unused) {
        const std::span<Entry> tail(unused, entries_ + level_.text.size());
        sort_reduced(text, code_count, pos,
                     tail.size() > level_.spare.size() ? tail : level_.spare);
    }

    static void look_up(std::span<Entry> order, const Entry* positions) {
        for (std::size_t i = 0; i < order.size(); ++i) {
            prefetch_element(positions, order[std::min(i + lookahead, order.size() - 1)]);
            order[i] = positions[order[i]];
        }
    }

    /// Refills the groups of kept names from `order`; the other slots were right already.
    void merge(std::span<const Entry> order, const BitSet& kept_names) {
        const Slots slots = level_.slots;
        std::size_t next = level_.lms_sizes[0];
        std::copy_n(order.begin(), next, entries_);
        std::size_t name = 1;
        for (std::size_t slot = next; slot < count_; ++slot) {
            const bool kept = kept_names.contains(name);
            name += slots.marked(slot);
            const Entry choices[] = {slots.position(slot), order[std::min(next, order.size() - 1)]};
            entries_[slot] = choices[kept];
            next += kept;
        }
    }

    Level<Code, Slots>& level_;
    Entry* entries_;
    std::size_t count_;
    std::size_t name_count_ = 0;
};

}  // namespace suffice::sort
