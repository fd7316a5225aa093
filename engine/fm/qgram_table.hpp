#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "engine/fm/wavelet_shape.hpp"
#include "engine/sort/large_array.hpp"
#include "engine/succinct/packed_array.hpp"

namespace suffice::fm {

/// Numbers the strings of `length` symbols that occur and can match, in sorted order.
struct QgramCoding {
    static constexpr unsigned max_length = 16;
    static constexpr std::uint16_t no_digit = 0xFFFF;

    QgramCoding(const WaveletShape& shape, Alphabet alphabet, unsigned qgram_length);

    /// The longest length whose table has at most `entries` entries.
    static unsigned length_for(const WaveletShape& shape, Alphabet alphabet, std::uint64_t entries);

    /// base ^ length, or more than any table has if that overflows.
    [[nodiscard]] std::uint64_t code_count() const;

    unsigned length;
    std::uint64_t base = 0;
    std::array<std::uint16_t, text::max_symbols + 2> digits{};
};

/// A view of the rows of every q-gram: one cache line in place of a search's first q steps.
///
/// An entry holds the q-gram's first row, and in its low bits the gap before that row: the rows
/// that start with no q-gram, since a terminator or unknown symbol comes too soon.
class QgramTable {
public:
    static constexpr unsigned gap_width = 5;
    static constexpr std::uint64_t wide_gap = succinct::low_bits(gap_width);

    QgramTable(format::Container& container, const QgramCoding& coding);

    [[nodiscard]] const QgramCoding& coding() const { return coding_; }

    /// Empty in the rare case that the gap after the rows was too wide to store.
    [[nodiscard]] std::optional<Rows> rows(std::uint64_t code) const {
        const std::uint64_t next = entries_[code + 1];
        if ((next & wide_gap) == wide_gap) return {};
        return Rows{entries_[code] >> gap_width, (next >> gap_width) - (next & wide_gap)};
    }

    void prefetch(std::uint64_t code) const {
        entries_.prefetch(code);
        entries_.prefetch(code + 2);
    }

private:
    QgramCoding coding_;
    succinct::PackedArray entries_;
};

/// Counts the q-grams of a text that arrives in pieces. Count is an unsigned type that holds the
/// text's size; the writer takes one Count and one byte per entry.
template <typename Count>
class QgramWriter {
public:
    explicit QgramWriter(const QgramCoding& coding);

    void append(std::span<const Symbol> symbols);
    void write(format::ContainerWriter& container) const;

private:
    /// Takes a piece of the symbols before the first that cannot match, and returns its length.
    std::size_t count_run(std::span<const Symbol> symbols);
    void count_gaps_before(Symbol unmatched);

    QgramCoding coding_;
    std::vector<std::uint64_t> powers_;
    /// From the previous q-gram's first row to this one's.
    sort::LargeArray<Count> rows_since_last_;
    sort::LargeArray<std::uint8_t> gaps_;
    std::array<std::uint16_t, QgramCoding::max_length> recent_{};  ///< The last digits, as a ring.
    std::uint64_t run_ = 0;   ///< Symbols since the last that cannot match.
    std::uint64_t code_ = 0;  ///< Of the last min(run_, length) symbols.
};

}  // namespace suffice::fm
