// The stages of deep verification. Each relies on those above it, takes linear time, and throws
// CorruptIndexError with the name of the section at fault. Entry is as for sort::sort_suffixes.
#pragma once

#include <cstdint>
#include <span>

#include "engine/esa/enhanced_suffix_array.hpp"
#include "engine/fm/fm_index.hpp"
#include "engine/sort/large_array.hpp"
#include "engine/text/stored_text.hpp"
#include "engine/verify/audit.hpp"

namespace suffice::verify {

using Symbols = std::span<const text::Symbol>;

/// The documents tile `size` positions, and their labels tile the labels' section.
void check_documents(const Audit& audit, const text::Documents& documents, std::uint64_t size);

/// Returns the text's symbols, which have a terminator at each document's end and nowhere else.
sort::LargeArray<text::Symbol> checked_text(const Audit& audit, const text::StoredText& stored,
                                            const fm::FmIndex& index);

/// For checked_text: first checks what reading the text back relies on.
void read_compact_text(const Audit& audit, const fm::FmIndex& index,
                       std::span<text::Symbol> symbols);

/// Sorts the suffixes anew, and proves the order right without trusting the sorter.
template <typename Entry>
sort::LargeArray<Entry> proven_pos(Symbols symbols);

/// Both BWTs, their rank counts, and what the metadata says of them.
template <typename Entry>
void check_bwts(const Audit& audit, const fm::FmIndex& index, std::uint64_t runs, Symbols symbols,
                std::span<const Entry> pos);

/// The pos table, or its samples and their marks.
template <typename Entry>
void check_samples(const Audit& audit, const fm::Samples& samples, Symbols symbols,
                   std::span<const Entry> pos);

/// In place of check_bwts and check_samples.
template <typename Entry>
void check_compact_index(const Audit& audit, const fm::FmIndex& index,
                         const text::Documents& documents, std::uint64_t runs, Symbols symbols,
                         std::span<const Entry> pos);

template <typename Entry>
void check_qgrams(const Audit& audit, const fm::QgramTable& table, Symbols symbols,
                  std::span<const Entry> pos);

/// The tables rank, lcp and child, and the range minima of lcp. Frees `pos` on the way.
template <typename Entry>
void check_tree_tables(const Audit& audit, const esa::EnhancedSuffixArray& tables, Symbols symbols,
                       sort::LargeArray<Entry> pos);

}  // namespace suffice::verify
