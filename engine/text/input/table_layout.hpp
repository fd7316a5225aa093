#pragma once

#include <optional>
#include <vector>

#include "engine/text/input/pattern.hpp"
#include "engine/text/input/table_row.hpp"

namespace suffice::text {

/// Which columns of a table hold what.
struct TableLayout {
    std::vector<std::size_t> patterns;  ///< Two, say, for forward and reverse primers.
    std::optional<std::size_t> name;
};

/// The layout that a header row states; without patterns if the row is no known header.
TableLayout layout_by_headings(const TableRow& row, PatternSyntax syntax);

/// The layout that the cells of a data row suggest; without patterns if none looks like one.
TableLayout layout_by_content(const TableRow& row, PatternSyntax syntax);

}  // namespace suffice::text
