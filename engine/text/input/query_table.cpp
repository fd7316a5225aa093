#include "engine/text/input/query_table.hpp"

#include <fmt/core.h>

#include "engine/text/input/characters.hpp"

namespace suffice::text {
namespace {

constexpr std::size_t max_title_lines = 5;

TableRow split_row(std::string_view line) {
    TableRow row;
    row.read(line, find_delimiter(line));
    return row;
}

/// The number of lines that stand above the table: a title, a spreadsheet's "sep=;", empty rows,
/// or headings for groups of columns.
std::size_t count_title_lines(LineReader& lines, PatternSyntax syntax) {
    const auto holds_pattern = [syntax](const TableRow& row) {
        return !layout_by_content(row, syntax).patterns.empty();
    };
    const auto is_header = [syntax](const TableRow& row) {
        return !layout_by_headings(row, syntax).patterns.empty();
    };
    const TableRow first = split_row(lines.peek_piece().value_or(""));
    const bool several = first.filled_cells() > 1;
    if (holds_pattern(first) || (several && (is_header(first) || !is_biological(syntax)))) return 0;
    const std::vector<std::string> ahead = lines.look_ahead(max_title_lines + 1);
    for (std::size_t count = 1; count < ahead.size(); ++count) {
        const TableRow below = split_row(ahead[count]);
        const bool is_row = below.filled_cells() > 1;
        if (is_row && is_header(below)) return count;
        if (holds_pattern(below))
            return is_row && !several && is_title(ahead[0], syntax) ? count : 0;
    }
    return 0;
}

}  // namespace

bool starts_table(LineReader& lines, PatternSyntax syntax) {
    const std::string_view first = trim(lines.peek_piece().value_or(""));
    if (syntax == PatternSyntax::hex) return is_one_of('\t', first);  // Commas part its bytes.
    return find_delimiter(first) != '\0' || first.starts_with('"') ||
           !layout_by_headings(split_row(first), syntax).patterns.empty() ||
           count_title_lines(lines, syntax) > 0;
}

QueryTable::QueryTable(LineReader& lines, PatternSyntax syntax, std::string_view comment)
    : lines_(lines), syntax_(syntax) {
    skip_title();
    delimiter_ = find_delimiter(lines_.peek().value_or(""));
    if (delimiter_ == '\0') delimiter_ = '\n';  // One column: no line holds this.
    if (syntax_ == PatternSyntax::bytes && delimiter_ == '\t') row_.ignore_quotes();
    if (next_row()) find_layout(comment);
}

void QueryTable::skip_title() {
    const std::size_t count = count_title_lines(lines_, syntax_);
    if (count == 0) return;
    for (std::size_t line = 0; line < count; ++line) lines_.next();
    lines_.warn("the lines down to this one stand above the table, and are ignored");
}

/// Leaves the first data row current, or no pattern of the current row undelivered.
void QueryTable::find_layout(std::string_view comment) {
    layout_ = layout_by_headings(row_, syntax_);
    if (!layout_.patterns.empty()) {
        if (row_.size() == 1 && syntax_ != PatternSyntax::dna) {
            lines_.warn("taken as a heading; if it is a pattern, pass --query-format lines");
        }
        header_ = row_;
        delivered_ = layout_.patterns.size();
        return;
    }
    header_.read(comment, delimiter_);
    if (header_.size() == row_.size()) layout_ = layout_by_headings(header_, syntax_);
    if (!layout_.patterns.empty()) return;
    header_ = {};
    layout_ = layout_by_content(row_, syntax_);
    if (!layout_.patterns.empty()) return;
    if (syntax_ != PatternSyntax::dna || trim(row_[1]).empty()) {
        layout_ = row_.size() > 1 ? TableLayout{{1}, 0} : TableLayout{{0}, std::nullopt};
        return;
    }
    lines_.warn("the row holds no sequence, and is taken as the table's header");
    header_ = row_;
    if (next_row()) layout_ = layout_by_content(row_, syntax_);
    if (layout_.patterns.empty()) {
        lines_.fail("no column holds sequences; give the table a header row with \"sequence\"");
    }
}

bool QueryTable::next_row() {
    while (const auto line = lines_.next()) {
        if (syntax_ != PatternSyntax::bytes && trim(*line).starts_with('#')) continue;
        const std::uint64_t first_line = lines_.number();
        for (bool whole = row_.read(*line, delimiter_); !whole;) {
            const auto more = lines_.next();
            if (!more || row_.byte_count() > max_line_length) {
                lines_.fail(fmt::format("the quote opened in line {} is never closed; close it",
                                        first_line));
            }
            whole = row_.read_on(*more);
        }
        if (row_.filled_cells() > 0) return true;
    }
    return false;
}

std::string_view QueryTable::cell(std::size_t column) const {
    return syntax_ == PatternSyntax::bytes ? row_[column] : trim(row_[column]);
}

bool QueryTable::next(Query& query) {
    if (delivered_ == layout_.patterns.size()) {
        if (layout_.patterns.empty() || !next_row()) return false;
        delivered_ = 0;
    }
    const std::size_t column = layout_.patterns[delivered_++];
    if (column >= row_.size()) {
        lines_.fail(
            fmt::format("the row ends before column {}, which holds the patterns; give "
                        "every row the same columns and separator",
                        column + 1));
    }
    // An unquoted delimiter inside a cell would shift the columns, or cut a pattern short.
    const std::size_t width = header_.size() > 0 ? header_.size() : layout_.patterns.back() + 1;
    if ((header_.size() > 0 || !is_biological(syntax_)) && !trim(row_[width]).empty()) {
        lines_.fail(
            fmt::format("the row has more than {} columns; name them all in a header row, "
                        "or put a cell that holds the separator in quotes",
                        width));
    }
    read_pattern(cell(column), syntax_, query.letters, lines_);
    query.name = layout_.name ? trim(row_[*layout_.name]) : cell(column);
    if (layout_.name) lines_.check_name(query.name);
    if (layout_.name && layout_.patterns.size() > 1 && !query.name.empty()) {
        query.name += '/';
        query.name +=
            header_.size() > 0 ? std::string(trim(header_[column])) : std::to_string(delivered_);
    }
    return true;
}

}  // namespace suffice::text
