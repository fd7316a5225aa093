#include "engine/text/input/pattern.hpp"

#include "engine/text/input/sequence_line.hpp"

namespace suffice::text {
namespace {

/// Oligos are often written 5'-ACGT-3', with an apostrophe, a typographic one or a prime.
std::string_view without_end_labels(std::string_view text) {
    for (const std::string_view prime : {"'", "\xe2\x80\x99", "\xe2\x80\xb2"}) {
        if (text.starts_with('5') && text.substr(1).starts_with(prime)) {
            text = trim(text.substr(1 + prime.size()));
            if (text.starts_with('-')) text.remove_prefix(1);
        }
        if (text.ends_with(prime) && text.substr(0, text.size() - prime.size()).ends_with('3')) {
            text = trim(text.substr(0, text.size() - prime.size() - 1));
            if (text.ends_with('-')) text.remove_suffix(1);
        }
    }
    return trim(text);
}

int hex_value(char digit, const LineReader& lines) {
    const std::size_t value = std::string_view("0123456789abcdef").find(to_lower(digit));
    if (value == std::string_view::npos) {
        lines.fail(describe_byte(digit) +
                   " is no hexadecimal digit; write each byte as two digits");
    }
    return static_cast<int>(value);
}

}  // namespace

PatternSyntax pattern_syntax(const QueryFileOptions& options) {
    if (options.hex) return PatternSyntax::hex;
    if (options.alphabet == Alphabet::bytes) return PatternSyntax::bytes;
    return options.alphabet == Alphabet::dna ? PatternSyntax::dna : PatternSyntax::protein;
}

bool is_ignored_line(std::string_view line, PatternSyntax syntax) {
    return syntax == PatternSyntax::bytes ? line.empty() : is_blank_or_comment(trim(line));
}

bool looks_like_pattern(std::string_view text, PatternSyntax syntax) {
    text = without_end_labels(trim(text));
    if (text.empty() || !is_biological(syntax)) return false;
    const LineKind kind = classify_line(text);
    if (syntax == PatternSyntax::protein) return is_sequence(kind);
    // A degenerate primer may be mostly ambiguity codes, but so is a heading such as "Tm" or "MW".
    const bool degenerate =
        text.size() > 5 && text.find_first_not_of("ACGTUNRYKMSWBDHVI ") == std::string_view::npos;
    const bool capitalised = text.size() <= 5 && is_upper(text.front()) && is_lower(text.back());
    return (kind == LineKind::bases && !capitalised) || degenerate;
}

bool is_title(std::string_view line, PatternSyntax syntax) {
    line = trim(line);
    if (!is_biological(syntax) || line.empty() || classify_line(line) != LineKind::prose)
        return false;
    for (std::size_t start = 0; start < line.size();) {
        const std::size_t end = std::min(line.find_first_of("\t,;", start), line.size());
        if (looks_like_pattern(line.substr(start, end - start), syntax)) return false;
        start = end + 1;
    }
    return true;
}

void read_pattern(std::string_view text, PatternSyntax syntax, std::string& letters,
                  const LineReader& lines) {
    if (syntax == PatternSyntax::hex) {
        letters = decode_hex(text, lines);
    } else if (syntax == PatternSyntax::bytes || all_letters(text)) {
        letters = text;
    } else {
        text = without_end_labels(text);
        letters.clear();
        append_sequence(text, letters, lines);
        // Blocks such as "ACG TAC" are joined, but a name must not become part of its sequence.
        std::string_view rest = text;
        const std::string_view first_word = take_word(rest);
        const bool named =
            !rest.empty() && !is_digit(first_word.front()) &&
            !(looks_like_pattern(text, syntax) && looks_like_pattern(first_word, syntax));
        if (letters.empty() || named) {
            lines.fail("this is not one sequence; write one a line, with a tab after any name");
        }
    }
}

std::string decode_hex(std::string_view text, const LineReader& lines) {
    std::string bytes;
    while (!text.empty()) {
        if (is_one_of(text.front(), " \t,:")) {
            text.remove_prefix(1);
            continue;
        }
        if (text.size() > 2 && is_one_of(text[0], "0\\") && to_lower(text[1]) == 'x') {
            text.remove_prefix(2);
        }
        const int high = hex_value(text[0], lines);
        if (text.size() == 1 || is_blank(text[1])) {
            lines.fail("a hexadecimal digit stands alone; write each byte as two digits");
        }
        bytes += static_cast<char>(high * 16 + hex_value(text[1], lines));
        text.remove_prefix(2);
    }
    return bytes;
}

}  // namespace suffice::text
