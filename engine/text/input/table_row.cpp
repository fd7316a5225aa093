#include "engine/text/input/table_row.hpp"

#include "engine/text/input/characters.hpp"

namespace suffice::text {

bool TableRow::read(std::string_view line, char delimiter) {
    text_.clear();
    ends_.clear();
    delimiter_ = delimiter;
    return split(line, false);
}

bool TableRow::read_on(std::string_view line) {
    text_ += '\n';
    return split(line, true);
}

bool TableRow::split(std::string_view line, bool quoted) {
    const auto take_until = [&](char stop) {
        const std::size_t found = line.find(stop);
        text_ += line.substr(0, found);
        line.remove_prefix(found == std::string_view::npos ? line.size() : found + 1);
        return found != std::string_view::npos;
    };
    for (bool more = true; more;) {
        const std::size_t first = line.find_first_not_of(' ');
        if (!quoted && quoting_ && first != std::string_view::npos && line[first] == '"') {
            line.remove_prefix(first + 1);
            quoted = true;
        }
        while (quoted) {
            if (!take_until('"')) return false;
            quoted = line.starts_with('"');  // A doubled quote stands for one.
            if (quoted) {
                text_ += '"';
                line.remove_prefix(1);
            }
        }
        more = take_until(delimiter_);
        ends_.push_back(text_.size());
    }
    return true;
}

std::string_view TableRow::operator[](std::size_t column) const {
    if (column >= size()) return {};
    const std::size_t start = column == 0 ? 0 : ends_[column - 1];
    return std::string_view(text_).substr(start, ends_[column] - start);
}

std::size_t TableRow::filled_cells() const {
    std::size_t count = 0;
    for (std::size_t column = 0; column < size(); ++column) {
        if (!trim((*this)[column]).empty()) ++count;
    }
    return count;
}

char find_delimiter(std::string_view line) {
    std::string unquoted;
    bool quoted = false;
    for (const char c : line) {
        if (c == '"') quoted = !quoted;
        if (!quoted) unquoted += c;
    }
    if (is_one_of('\t', unquoted)) return '\t';
    const auto semicolons = std::count(unquoted.begin(), unquoted.end(), ';');
    const auto commas = std::count(unquoted.begin(), unquoted.end(), ',');
    if (semicolons + commas == 0) return '\0';
    return semicolons >= commas ? ';' : ',';
}

}  // namespace suffice::text
