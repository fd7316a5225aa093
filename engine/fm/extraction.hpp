// Reading the text back from a compact index, which does not hold it.
#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "engine/fm/fm_index.hpp"
#include "engine/text/stored_text.hpp"

namespace suffice::fm {

/// The text is read in chunks of this many symbols, each backwards from the sample at its end.
std::uint64_t chunk_size(const FmIndex& index);

/// Fills `symbols` with the numbered chunks, end to end. Terminators stand past the text's end.
/// The chunks are read side by side: a few hundred take a tenth of the time each that one does.
void read_chunks(const FmIndex& index, std::span<const std::uint64_t> chunks,
                 std::span<Symbol> symbols);

/// Fills `symbols` with those from `start` on.
void read_symbols(const FmIndex& index, text::Position start, std::span<Symbol> symbols);

/// As StoredText::extract.
std::string extract(const FmIndex& index, const text::StoredText& text, text::Position start,
                    text::Position end);

}  // namespace suffice::fm
