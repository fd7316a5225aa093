#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

#include "engine/sort/bit_set.hpp"
#include "engine/sort/large_array.hpp"
#include "engine/sort/prefetch.hpp"
#include "engine/sort/slots.hpp"

// Induced sorting (Nong, Zhang and Chan, 2009). A suffix is S if it is smaller than the next one,
// else L; an S suffix after an L suffix is LMS. Terminators are S, and are never induced: their
// order is known. The suffix that starts the text counts as following a terminator.

namespace suffice::sort {

/// Entries for per-code tables: cut from unused slots of the suffix array when they fit there.
template <typename Entry>
class Table {
public:
    Table(std::size_t size, std::span<Entry>& spare) {
        if (size <= spare.size()) {
            data_ = spare.data();
            spare = spare.subspan(size);
            std::fill_n(data_, size, 0);
        } else {
            owned_.resize(size);
            data_ = owned_.data();
        }
    }

    [[nodiscard]] Entry* data() const { return data_; }
    [[nodiscard]] Entry& operator[](std::size_t i) const { return data_[i]; }

private:
    LargeArray<Entry> owned_;
    Entry* data_;
};

/// One level of the recursion: a text, and what is known of it while deeper levels run.
template <typename Code, typename Slots>
struct Level {
    using Entry = typename Slots::Entry;

    Level(std::span<const Code> codes, std::size_t distinct_codes, Slots suffixes,
          std::span<Entry> unused)
        : text(codes),
          code_count(distinct_codes),
          slots(suffixes),
          spare(unused),
          bucket_sizes(code_count, spare),
          lms_sizes(code_count, spare),
          lms(text.size()) {}

    /// Whether per-code tables are too large for the cache, and so are worth prefetching.
    [[nodiscard]] bool has_many_codes() const {
        return sizeof(Code) > 2 && code_count > (std::size_t{1} << 15);
    }

    std::span<const Code> text;
    std::size_t code_count;
    Slots slots;
    std::span<Entry> spare;     ///< Memory that this level and deeper ones may use.
    Table<Entry> bucket_sizes;  ///< Suffixes by first code.
    Table<Entry> lms_sizes;     ///< LMS suffixes by first code.
    BitSet lms;
    std::size_t lms_count = 0;
};

}  // namespace suffice::sort
