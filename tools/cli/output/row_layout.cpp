#include "tools/cli/output/row_layout.hpp"

namespace suffice::cli {
namespace {

/// Rows are written as they come, so pretty cannot fit its columns to them.
constexpr std::size_t pretty_text_width = 24;
constexpr std::size_t pretty_number_width = 10;

Buffer json_joint(std::span<const Heading> headings, std::size_t column) {
    Buffer joint;
    if (column > 0 && headings[column - 1].is_text) joint.append('"');
    if (column == headings.size()) {
        joint.append("}\n");
    } else {
        joint.append(column == 0 ? "{\"" : ",\"");
        joint.append(headings[column].name);
        joint.append(headings[column].is_text ? "\":\"" : "\":");
    }
    return joint;
}

}  // namespace

RowLayout::RowLayout(Format format, std::span<const Heading> headings)
    : format_(format), headings_(headings.begin(), headings.end()) {
    const std::string_view separator = format == Format::pretty ? "  " : "\t";
    for (std::size_t column = 0; column <= headings.size(); ++column) {
        const std::string_view joint = column == headings.size() ? "\n" : separator;
        joints_.push_back(format == Format::jsonl ? json_joint(headings, column)
                                                  : Buffer(column == 0 ? "" : joint));
    }
    if (format != Format::tsv && format != Format::pretty) return;
    if (format == Format::tsv) header_.append('#');
    for (std::size_t column = 0; column < headings.size(); ++column) {
        append_cell(header_, column, headings[column].name);
    }
    header_.append('\n');
}

void RowLayout::append_row(Buffer& out, std::initializer_list<Cell> cells) const {
    std::size_t column = 0;
    for (const Cell& cell : cells) append_cell(out, column++, cell);
    out.append(joints_.back().view());
}

void RowLayout::append_cell(Buffer& out, std::size_t column, const Cell& cell) const {
    out.append(joints_[column].view());
    const std::size_t start = out.size();
    if (const auto* text = std::get_if<std::string_view>(&cell)) {
        append_escaped(out, *text, escape());
    } else {
        out.append_number(std::get<std::uint64_t>(cell));
    }
    if (format_ == Format::pretty && column + 1 < headings_.size()) {
        out.pad_to(start + (headings_[column].is_text ? pretty_text_width : pretty_number_width));
    }
}

}  // namespace suffice::cli
