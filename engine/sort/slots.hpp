#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

namespace suffice::sort {

template <typename Entry>
inline constexpr int top_shift = std::numeric_limits<Entry>::digits - 1;

template <typename Entry>
inline constexpr Entry top_bit = Entry{1} << top_shift<Entry>;

/// The suffix array under construction: each slot holds a position and a mark, here in its top bit.
template <typename EntryType>
struct TopBitSlots {
    using Entry = EntryType;
    Entry* entries;

    [[nodiscard]] Entry position(std::size_t slot) const { return entries[slot] & ~top_bit<Entry>; }
    [[nodiscard]] bool marked(std::size_t slot) const { return entries[slot] >= top_bit<Entry>; }
    void set(std::size_t slot, Entry position, bool mark) const {
        entries[slot] = position | (Entry{mark} << top_shift<Entry>);
    }
};

/// Slots for texts whose positions need every bit of an entry. Only the outermost level can be one,
/// as each level is at most half as long as the last.
template <typename EntryType>
struct SideBitSlots {
    using Entry = EntryType;
    Entry* entries;
    std::uint64_t* marks;

    [[nodiscard]] Entry position(std::size_t slot) const { return entries[slot]; }
    [[nodiscard]] bool marked(std::size_t slot) const {
        return ((marks[slot / 64] >> (slot % 64)) & 1) != 0;
    }
    void set(std::size_t slot, Entry position, bool mark) const {
        entries[slot] = position;
        marks[slot / 64] ^= std::uint64_t{marked(slot) != mark} << (slot % 64);
    }
};

}  // namespace suffice::sort
