#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <limits>
#include <map>

#include <suffice/align.hpp>
#include <suffice/error.hpp>

#include "engine/align/letter_name.hpp"
#include "engine/text/input/decompression.hpp"
#include "engine/text/input/line_reader.hpp"

namespace suffice {
namespace {

using Cells = std::vector<std::string_view>;

struct CostTable {
    std::vector<std::size_t> columns;
    std::map<std::size_t, std::vector<std::uint32_t>> rows;
};

/// The cells of the next line that has any and is no comment; none at the end of the file.
Cells next_cells(text::LineReader& lines) {
    constexpr std::string_view separators = " \t,;\"";
    while (const auto line = lines.next()) {
        Cells cells;
        for (std::size_t at = 0; (at = line->find_first_not_of(separators, at)) != line->npos;) {
            cells.push_back(line->substr(at, line->find_first_of(separators, at) - at));
            at += cells.back().size();
        }
        if (!cells.empty() && !cells[0].starts_with('#') && cells[0] != "sep=") return cells;
    }
    return {};
}

std::size_t parse_letter(std::string_view cell, const text::LineReader& lines) {
    if (cell.size() != 1) {
        lines.fail(
            fmt::format("'{:.20}' is not one letter; name each column and row by a letter, "
                        "or by - for the gap",
                        cell));
    }
    return cell == "-" ? AlignmentCosts::gap : static_cast<std::uint8_t>(cell[0]);
}

/// Spreadsheets and NumPy write whole numbers as `2.0` or `2e+00`.
std::uint32_t parse_cost(std::string_view cell, const text::LineReader& lines) {
    double cost = 0;
    const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), cost);
    const bool fits = cost >= 0 && cost <= std::numeric_limits<std::uint32_t>::max();
    if (error != std::errc() || end != cell.data() + cell.size() || !fits ||
        cost != std::floor(cost)) {
        lines.fail(
            fmt::format("'{:.20}' is no cost; write whole numbers from 0 to 4294967295: scale "
                        "fractions up, and subtract similarity scores from the largest",
                        cell));
    }
    return static_cast<std::uint32_t>(cost);
}

CostTable read_cost_table(text::LineReader& lines) {
    CostTable table;
    for (const std::string_view cell : next_cells(lines)) {
        const std::size_t letter = parse_letter(cell, lines);
        if (std::ranges::count(table.columns, letter) > 0) {
            lines.fail(fmt::format("{} has two columns; keep one", aligning::letter_name(letter)));
        }
        table.columns.push_back(letter);
    }
    for (Cells cells; !(cells = next_cells(lines)).empty();) {
        const std::size_t letter = parse_letter(cells[0], lines);
        if (std::ranges::count(table.columns, letter) == 0 || table.rows.contains(letter)) {
            lines.fail(
                fmt::format("{} has no column, or a row already; give each letter of the "
                            "first line one row",
                            aligning::letter_name(letter)));
        }
        if (cells.size() != table.columns.size() + 1) {
            lines.fail(fmt::format("the row has {} costs for {} columns; give one for each",
                                   cells.size() - 1, table.columns.size()));
        }
        for (std::size_t at = 1; at < cells.size(); ++at) {
            table.rows[letter].push_back(parse_cost(cells[at], lines));
        }
    }
    if (table.columns.empty() || table.rows.size() < table.columns.size()) {
        throw InputError(
            fmt::format("{}: has {} rows of costs for {} columns; write a line of "
                        "letters, and then a row for each",
                        lines.name(), table.rows.size(), table.columns.size()));
    }
    return table;
}

/// The letter, and its other case unless the table lists that too.
std::vector<std::size_t> cases_of(std::size_t letter, const CostTable& table) {
    const std::size_t other = letter ^ ('a' - 'A');
    const bool has_case = letter <= 'z' && std::isalpha(static_cast<int>(letter)) != 0;
    if (has_case && !table.rows.contains(other)) return {letter, other};
    return {letter};
}

}  // namespace

AlignmentCosts AlignmentCosts::read(const std::filesystem::path& path,
                                    std::optional<std::uint32_t> indel) {
    text::LineReader lines(text::decompress(text::InputBuffer::open(path)),
                           text::LoneReturn::ends_line);
    const CostTable table = read_cost_table(lines);
    if (indel && table.rows.contains(gap)) {
        throw ArgumentError(lines.name() + ": gives the costs of gaps itself; drop --indel");
    }
    AlignmentCosts costs(indel.value_or(1));
    costs.listed_ = table.columns;
    if (!table.rows.contains(gap)) costs.listed_.push_back(gap);
    for (const auto& [letter, row] : table.rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            for (const std::size_t from : cases_of(letter, table)) {
                for (const std::size_t to : cases_of(table.columns[column], table)) {
                    costs.set(from, to, row[column]);
                }
            }
        }
    }
    costs.set(gap, gap, 0);  // No alignment has such a column.
    return costs;
}

}  // namespace suffice
