#pragma once

#include <string>
#include <string_view>

#include "engine/text/input/table_layout.hpp"

namespace suffice::text {

/// Whether the lines, which have no blank or comment in front, are a table rather than a list.
bool starts_table(LineReader& lines, PatternSyntax syntax);

/// Reads named patterns from TSV or CSV, with or without a header row.
class QueryTable {
public:
    /// `comment` is the last comment above the table: "#name<TAB>sequence" is a header.
    QueryTable(LineReader& lines, PatternSyntax syntax, std::string_view comment);

    /// Sets name and letters; false at the end.
    bool next(Query& query);

private:
    void skip_title();
    void find_layout(std::string_view comment);
    bool next_row();
    [[nodiscard]] std::string_view cell(std::size_t column) const;

    LineReader& lines_;
    PatternSyntax syntax_;
    char delimiter_ = '\0';
    TableLayout layout_;
    TableRow header_;
    TableRow row_;
    std::size_t delivered_ = 0;  // Patterns of the current row.
};

}  // namespace suffice::text
