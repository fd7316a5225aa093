#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "engine/text/input/characters.hpp"
#include "engine/text/input/line_reader.hpp"

namespace suffice::text {

/// What a line would be taken for by someone who does not know the file's format.
enum class LineKind : std::uint8_t {
    bases,     ///< Nucleotides, perhaps in blocks or with position numbers.
    residues,  ///< Any other letters that do not read like language.
    damaged,   ///< A sequence but for a few characters.
    word,      ///< One short word, or gaps alone: a sequence or not.
    numbers,
    prose,  ///< Anything else: language, code, binary data.
};

/// `line` is trimmed and not empty.
LineKind classify_line(std::string_view line);

inline bool is_sequence(LineKind kind) {
    return kind == LineKind::bases || kind == LineKind::residues;
}

/// `line` is trimmed. Comments begin with `;` (Pearson), `#` or `!` (BLAST).
inline bool is_blank_or_comment(std::string_view line) {
    return line.empty() || line.front() == ';' || line.front() == '#' || line.front() == '!';
}

/// Appends the letters, gaps and stops of a sequence line, without its blanks and position numbers.
/// Refuses all else. `previous` is the byte before `piece`, where that continues a line.
void append_sequence(std::string_view piece, std::string& letters, const LineReader& lines,
                     char previous = ' ');

/// A FASTA or FASTQ header without its mark.
struct Title {
    std::string_view name;
    std::string_view description;
};

Title split_title(std::string_view title, const LineReader& lines);

}  // namespace suffice::text
