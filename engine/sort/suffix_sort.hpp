#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>

namespace suffice::sort {

/// The longest text, terminators included, that entries of this type can sort.
template <typename Entry>
constexpr std::uint64_t longest_text() {
    return std::numeric_limits<Entry>::max() >> (sizeof(Entry) < sizeof(std::uint64_t) ? 0 : 1);
}

/// Where the sorter keeps its one flag per entry.
enum class Marks : std::uint8_t {
    automatic,  ///< In the entry's top bit, unless the text is so long that positions need it.
    beside,     ///< With 32-bit entries, in a bit vector however short the text.
};

/// Fills `pos` with the starts of the suffixes of `text` in sorted order, in linear time. Unless
/// `bwt` is empty it receives the code before each suffix, and 0 for the suffix that starts the
/// text.
///
/// Every code is below `code_count`. Code 0 is a document's terminator, and the text ends with one.
/// Terminators differ from each other: an earlier one sorts first.
///
/// Code is std::uint8_t or std::uint16_t; Entry is std::uint32_t or std::uint64_t. Both arrays are
/// read at random, so they should lie on huge pages: see LargeArray.
template <typename Code, typename Entry>
void sort_suffixes(std::span<const Code> text, std::size_t code_count, std::span<Entry> pos,
                   std::span<Code> bwt = {}, Marks marks = Marks::automatic);

/// Replaces `text` by the `bwt` that sort_suffixes gives, without a third array. `scratch` has one
/// entry per code.
template <typename Code, typename Entry>
void replace_by_bwt(std::span<Code> text, std::size_t code_count, std::span<Entry> scratch,
                    Marks marks = Marks::automatic);

}  // namespace suffice::sort
