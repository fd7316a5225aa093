#include "engine/text/input/fasta_reader.hpp"

#include <fmt/core.h>

#include <suffice/error.hpp>

namespace suffice::text {

std::optional<Title> FastaReader::next_record() {
    if (!started_) skip_preamble();
    started_ = true;
    const auto header = lines_.next();
    if (!header) return std::nullopt;
    return split_title(header->substr(header->find('>') + 1), lines_);
}

bool FastaReader::read_letters(std::string& letters, std::size_t enough) {
    while (letters.size() < enough) {
        const auto piece = lines_.peek_piece();
        if (!piece) return false;
        const bool first = lines_.starts_line();
        if (body_ == RecordBody::verbatim) {
            if (first && piece->starts_with('>')) return false;
            letters += *piece;
        } else if (!first || (!piece->empty() && is_letter(piece->front()))) {
            append_sequence(*piece, letters, lines_, first ? ' ' : previous_);
        } else if (const std::string_view line = trim(*piece); line.starts_with('>')) {
            return false;
        } else if (!is_blank_or_comment(line)) {
            append_sequence(line, letters, lines_);
        } else if (!line.empty()) {
            lines_.next();  // A comment is skipped whole, however long.
            continue;
        }
        if (!piece->empty()) previous_ = piece->back();
        lines_.advance();
    }
    return true;
}

// Pearson's programs allow a title above the first header. Letters there would be lost, though.
void FastaReader::skip_preamble() {
    constexpr std::string_view remedy = "add one, or name the file's true format (--input-format)";
    std::uint64_t first_text_line = 0;
    while (const auto piece = lines_.peek_piece()) {
        const std::string_view line = trim(*piece);
        if (line.starts_with('>')) {
            if (first_text_line > 0) lines_.warn("the text above this first header is ignored");
            return;
        }
        if (!is_blank_or_comment(line)) {
            const LineKind kind = classify_line(line);
            if (is_sequence(kind) || kind == LineKind::damaged) {
                lines_.fail(fmt::format("a sequence has no '>' header above it; {}", remedy));
            }
            if (first_text_line == 0) first_text_line = lines_.number();
        }
        lines_.next();
    }
    if (first_text_line > 0) {
        throw InputError(fmt::format("{}: line {}: FASTA must begin with a '>' header; {}",
                                     lines_.name(), first_text_line, remedy));
    }
}

}  // namespace suffice::text
