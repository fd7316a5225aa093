#include "tools/cli/writers/column_writer.hpp"

#include <algorithm>
#include <optional>

#include "tools/cli/writers/document_names.hpp"
#include "tools/cli/writers/hit_details.hpp"

namespace suffice::cli {
namespace {

bool holds_text(Column column) {
    return column != Column::start && column != Column::end && column != Column::distance &&
           column != Column::line && column != Column::column;
}

/// Without a branch, which would be mispredicted half the time.
char strand_sign(const Hit& hit) { return "+-"[static_cast<std::size_t>(hit.strand)]; }

class ColumnWriter final : public HitWriter {
public:
    ColumnWriter(const WriterContext& context, const HitTable& table)
        : context_(context),
          layout_(table.layout()),
          is_plain_(table.format == Format::tsv &&
                    std::ranges::equal(table.columns, default_columns)),
          context_width_(table.context),
          names_(context.index,
                 [escape = layout_.escape()](Buffer& out, std::string_view name) {
                     append_escaped(out, name, escape);
                 }),
          lines_(context.index) {
        for (const Column column : table.columns) {
            cells_.push_back({column, Buffer(layout_.joint(cells_.size()).view()), 0});
            cells_.back().joint_size = cells_.back().text.size();
            has_details_ |= column > Column::distance;
        }
    }

    void begin(const Query& query) override {
        query_ = &query;
        for (Cell& cell : cells_) {
            if (cell.column == Column::query) set_text(cell, query.name);
            if (cell.column == Column::pattern) set_text(cell, query.letters);
        }
        measure_row();
    }

    void write(std::span<const Hit> hits) override {
        Buffer& rows = context_.outlet.rows;
        for (const Hit& hit : hits) {
            if (has_details_) fill_details(hit);
            const Buffer& name = names_[hit.document];
            char* at = rows.reserve(row_size_ + name.size());
            rows.commit(is_plain_ ? put_plain_row(at, hit, name) : put_row(at, hit, name));
            context_.outlet.end_row();
        }
    }

private:
    /// `text` is the joint before the column, and then the value unless put_value() gives it.
    struct Cell {
        Column column;
        Buffer text;
        std::size_t joint_size;

        Buffer& without_value() {
            text.truncate(joint_size);
            return text;
        }
    };

    char* put_row(char* at, const Hit& hit, const Buffer& name) const {
        for (const Cell& cell : cells_) at = put_value(put(at, cell.text), cell, hit, name);
        return put(at, layout_.joint(cells_.size()));
    }

    /// put_row() for the default TSV, which is most of what is ever written, in half the time.
    char* put_plain_row(char* at, Hit hit, const Buffer& name) const {
        at = put(put(at, cells_.front().text), "\t");
        at = put(put(at, name), "\t");
        at = put(put_number(at, hit.start), "\t");
        at = put(put_number(at, hit.end), "\t");
        *at++ = strand_sign(hit);
        return put(put_number(put(at, "\t"), hit.distance), "\n");
    }

    static char* put_value(char* at, const Cell& cell, const Hit& hit, const Buffer& name) {
        if (cell.column == Column::start) return put_number(at, hit.start);
        if (cell.column == Column::end) return put_number(at, hit.end);
        if (cell.column == Column::document) return put(at, name);
        if (cell.column == Column::distance) return put_number(at, hit.distance);
        if (cell.column == Column::strand) *at++ = strand_sign(hit);
        return at;
    }

    void set_text(Cell& cell, std::string_view text) const {
        append_escaped(cell.without_value(), text, layout_.escape());
    }

    void measure_row() {
        row_size_ = layout_.joint(cells_.size()).size();
        for (const Cell& cell : cells_) row_size_ += cell.text.size() + Buffer::max_digits;
    }

    void fill_details(const Hit& hit) {
        excerpt_.reset();
        for (Cell& cell : cells_) fill_detail(cell, hit);
        measure_row();
    }

    void fill_detail(Cell& cell, const Hit& hit) {
        switch (cell.column) {
            case Column::description:
                return set_text(cell, context_.index.document(hit.document).description);
            case Column::cigar:
                return append_cigar(
                    cell.without_value(),
                    context_.index.alignment(query_->letters, hit, context_.options));
            case Column::text:
                return set_text(cell, excerpt(hit).match());
            case Column::before:
                return set_text(cell, excerpt(hit).before());
            case Column::after:
                return set_text(cell, excerpt(hit).after());
            case Column::line:
                return cell.without_value().append_number(
                    lines_.find(hit.document, hit.start).line);
            case Column::column:
                return cell.without_value().append_number(
                    lines_.find(hit.document, hit.start).column);
            default:
                return;
        }
    }

    const Excerpt& excerpt(const Hit& hit) {
        if (!excerpt_) excerpt_.emplace(context_.index, hit, context_width_);
        return *excerpt_;
    }

    WriterContext context_;
    RowLayout layout_;
    bool is_plain_;
    std::uint64_t context_width_;
    DocumentNames names_;
    LineFinder lines_;
    std::vector<Cell> cells_;
    bool has_details_ = false;
    std::size_t row_size_ = 0;  ///< An upper bound, without the document's name.
    const Query* query_ = nullptr;
    std::optional<Excerpt> excerpt_;  ///< Of the current hit, once a column has needed it.
};

}  // namespace

RowLayout HitTable::layout() const {
    std::vector<Heading> headings;
    headings.reserve(columns.size());
    for (const Column column : columns) {
        headings.push_back({name_of(column, column_names), holds_text(column)});
    }
    return {format, headings};
}

std::unique_ptr<HitWriter> make_column_writer(const WriterContext& context, const HitTable& table) {
    return std::make_unique<ColumnWriter>(context, table);
}

}  // namespace suffice::cli
