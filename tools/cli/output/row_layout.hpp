#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "tools/cli/output/buffer.hpp"
#include "tools/cli/output/escape.hpp"

namespace suffice::cli {

enum class Format : std::uint8_t { tsv, bed, sam, jsonl, pretty };

struct Heading {
    std::string_view name;
    bool is_text = false;  ///< Otherwise a number.
};

/// How a table with given columns is spelled in a format other than SAM.
class RowLayout {
public:
    using Cell = std::variant<std::string_view, std::uint64_t>;

    RowLayout(Format format, std::span<const Heading> headings);

    /// Empty if the format has none.
    [[nodiscard]] std::string_view header() const { return header_.view(); }
    void append_row(Buffer& out, std::initializer_list<Cell> cells) const;

    /// For writers that fill in rows themselves: what stands before a column, or after the last.
    [[nodiscard]] const Buffer& joint(std::size_t column) const { return joints_[column]; }
    [[nodiscard]] Escape escape() const {
        return format_ == Format::jsonl ? Escape::json : Escape::tsv;
    }

private:
    void append_cell(Buffer& out, std::size_t column, const Cell& cell) const;

    Format format_;
    std::vector<Heading> headings_;
    std::vector<Buffer> joints_;
    Buffer header_;
};

}  // namespace suffice::cli
