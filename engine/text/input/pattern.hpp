#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include <suffice/query_reader.hpp>

#include "engine/text/input/line_reader.hpp"

namespace suffice::text {

/// How the patterns of a list or a table are written.
enum class PatternSyntax : std::uint8_t { dna, protein, bytes, hex };

PatternSyntax pattern_syntax(const QueryFileOptions& options);

inline bool is_biological(PatternSyntax syntax) {
    return syntax == PatternSyntax::dna || syntax == PatternSyntax::protein;
}

/// Blank lines and comments. Among patterns of bytes, only the empty line.
bool is_ignored_line(std::string_view line, PatternSyntax syntax);

/// Whether `text` is a sequence of the alphabet rather than a name or a heading. Never so for bytes
/// or hex, where it cannot be told.
bool looks_like_pattern(std::string_view text, PatternSyntax syntax);

/// Whether a first line could be a title that stands above the queries.
bool is_title(std::string_view line, PatternSyntax syntax);

/// Overwrites `letters` with what `text` spells, or refuses it at the current line.
void read_pattern(std::string_view text, PatternSyntax syntax, std::string& letters,
                  const LineReader& lines);

/// Pairs of digits, perhaps with `0x` or `\x` before them and blanks, commas or colons between.
std::string decode_hex(std::string_view text, const LineReader& lines);

}  // namespace suffice::text
