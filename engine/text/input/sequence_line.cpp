#include "engine/text/input/sequence_line.hpp"

namespace suffice::text {
namespace {

constexpr bool is_gap_or_stop(char c) { return c == '-' || c == '.' || c == '*'; }

/// Counts the two bytes of a no-break space, which sequences copied from web pages hold.
constexpr bool is_spacing(char c) { return is_blank(c) || c == '\xc2' || c == '\xa0'; }

struct LineCensus {
    std::size_t upper = 0;
    std::size_t lower = 0;
    std::size_t bases = 0;  // ACGTUN
    std::size_t ambiguity_codes = 0;
    std::size_t gaps = 0;
    std::size_t strays = 0;
    std::size_t blocks = 0;  // Words, apart from numbers.
    std::size_t first_block = 0;
    std::size_t last_block = 0;
    bool even = true;  // All blocks but the last are as long as the first, and none is longer.

    void add_block(std::string_view block) {
        if (blocks++ == 0) first_block = last_block = block.size();
        even = even && last_block == first_block && block.size() <= first_block;
        last_block = block.size();
        for (const char c : block) {
            if (is_letter(c)) {
                ++(is_upper(c) ? upper : lower);
                if (is_one_of(to_lower(c), "acgtun")) {
                    ++bases;
                } else if (is_one_of(to_lower(c), "rykmswbdhv")) {
                    ++ambiguity_codes;
                }
            } else if (!is_spacing(c)) {
                ++(is_gap_or_stop(c) ? gaps : strays);
            }
        }
    }
};

LineCensus take_census(std::string_view line) {
    LineCensus census;
    for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
        if (!all_within<'0', '9'>(word)) census.add_block(word);
    }
    return census;
}

[[noreturn]] void refuse_in_sequence(char c, const LineReader& lines) {
    if (c == '>') {
        lines.fail("'>' stands inside a sequence; a header must begin its own line");
    }
    lines.fail(describe_byte(c) + " cannot stand in a sequence; correct the line, or name the " +
               "file's true format (--input-format, --query-format)");
}

}  // namespace

LineKind classify_line(std::string_view line) {
    constexpr std::size_t longer_than_words = 20;
    constexpr std::size_t usual_block = 10;
    const LineCensus census = take_census(line);
    const std::size_t letters = census.upper + census.lower;
    if (census.blocks == 0) return LineKind::numbers;
    if (letters == 0) return census.strays == 0 ? LineKind::word : LineKind::prose;

    const bool bases = 4 * census.bases >= 3 * letters &&
                       10 * (census.bases + census.ambiguity_codes) >= 9 * letters;
    const bool one_word = census.blocks == 1;
    const bool in_blocks = census.even && census.first_block % usual_block == 0;
    const bool capitals = census.lower == 0 && (one_word || in_blocks || census.upper >= 40);
    if (census.strays > 0) {
        const bool few = 4 * census.strays <= letters;
        return few && (bases || (capitals && letters >= usual_block)) ? LineKind::damaged
                                                                      : LineKind::prose;
    }
    if (bases) return LineKind::bases;
    if (capitals && (census.even || census.upper > usual_block * census.blocks)) {
        return LineKind::residues;
    }
    if (one_word) return letters >= longer_than_words ? LineKind::residues : LineKind::word;
    return in_blocks && (census.upper == 0 || census.blocks > 2) ? LineKind::residues
                                                                 : LineKind::prose;
}

void append_sequence(std::string_view piece, std::string& letters, const LineReader& lines,
                     char previous) {
    if (all_letters(piece) && !is_digit(previous)) {
        letters += piece;
        return;
    }
    for (const char c : piece) {
        // A digit that touches a letter is no position: "chr2" is a header that lost its mark.
        if (is_digit(c) && is_letter(previous)) refuse_in_sequence(c, lines);
        if (is_letter(c) && is_digit(previous)) refuse_in_sequence(previous, lines);
        if (is_letter(c) || is_gap_or_stop(c)) {
            letters += c;
        } else if (!is_digit(c) && !is_spacing(c)) {
            refuse_in_sequence(c, lines);
        }
        previous = c;
    }
}

Title split_title(std::string_view title, const LineReader& lines) {
    title = trim(title);
    std::size_t length = std::min(title.find(' '), title.size());
    length = std::min(title.substr(0, length).find('\t'), length);
    lines.check_name(title.substr(0, length));
    return {.name = title.substr(0, length), .description = trim(title.substr(length))};
}

}  // namespace suffice::text
