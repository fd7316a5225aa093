#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace suffice::text {

/// The cells of a CSV or TSV row. Keeps its memory from row to row.
class TableRow {
public:
    /// Starts a new row. False if the line ends within quotes, so that the row goes on.
    bool read(std::string_view line, char delimiter);
    /// Adds the next line to a row that ended within quotes.
    bool read_on(std::string_view line);

    [[nodiscard]] std::size_t size() const { return ends_.size(); }
    [[nodiscard]] std::size_t byte_count() const { return text_.size(); }
    /// Without its quotes, but not trimmed. Empty beyond the last cell.
    [[nodiscard]] std::string_view operator[](std::size_t column) const;
    [[nodiscard]] std::size_t filled_cells() const;

    /// Makes quotes ordinary letters.
    void ignore_quotes() { quoting_ = false; }

private:
    bool split(std::string_view line, bool quoted);

    std::string text_;  // The cells, one after another.
    std::vector<std::size_t> ends_;
    char delimiter_ = '\t';
    bool quoting_ = true;
};

/// A tab if there is one outside quotes, else the commoner of semicolon and comma, else 0.
char find_delimiter(std::string_view line);

}  // namespace suffice::text
