#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include "engine/sort/large_array.hpp"

namespace suffice::sort {

/// A set of numbers below a bound, one bit each.
class BitSet {
public:
    static constexpr std::size_t word_bits = 64;

    BitSet() = default;
    explicit BitSet(std::size_t bound) : words_(bound / word_bits + 1) {}

    [[nodiscard]] bool contains(std::size_t i) const {
        return ((words_[i / word_bits] >> (i % word_bits)) & 1) != 0;
    }
    void insert_if(bool wanted, std::size_t i) {
        words_[i / word_bits] |= std::uint64_t{wanted} << (i % word_bits);
    }

    [[nodiscard]] std::span<std::uint64_t> words() { return words_.span(); }
    [[nodiscard]] std::span<const std::uint64_t> words() const { return words_.view(); }

    /// Visits the members in ascending order.
    template <typename Visit>
    void for_each(Visit visit) const {
        std::size_t base = 0;
        for (std::uint64_t word : words()) {
            for (; word != 0; word &= word - 1) visit(base + std::countr_zero(word));
            base += word_bits;
        }
    }

private:
    LargeArray<std::uint64_t> words_;
};

}  // namespace suffice::sort
