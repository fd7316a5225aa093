#pragma once

#include <cstddef>
#include <span>

namespace suffice::sort {

/// Fills `pos` with the starts of the suffixes of `text` in sorted order, in linear time.
///
/// Every code is below `code_count`. Code 0 is a document's terminator, and the text ends with one.
/// Terminators differ from each other: an earlier one sorts first.
///
/// Code is std::uint8_t or std::uint16_t; Entry is std::uint32_t or std::uint64_t.
template <typename Code, typename Entry>
void sort_suffixes(std::span<const Code> text, std::size_t code_count, std::span<Entry> pos);

}  // namespace suffice::sort
