#include "tools/cli/writers/pretty_writer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "tools/cli/output/escape.hpp"
#include "tools/cli/output/messages.hpp"
#include "tools/cli/writers/bases.hpp"
#include "tools/cli/writers/hit_details.hpp"

namespace suffice::cli {
namespace {

constexpr std::string_view query_colour = "\x1b[1m";
constexpr std::string_view place_colour = "\x1b[35m";
constexpr std::string_view match_colour = "\x1b[1;32m";
constexpr std::string_view error_colour = "\x1b[1;31m";
constexpr std::uint64_t line_context = 80;
constexpr std::size_t alignment_width = 70;

/// Rows of equal length. `steps` is as in Index::alignment(), with spaces for the context.
struct AlignedRows {
    std::string query;
    std::string steps;
    std::string text;
};

/// `letters` with a dash wherever the alignment has the step `gap`, and a dot for each byte that
/// would not take up one column.
std::string with_gaps(std::string_view letters, std::string_view steps, char gap) {
    std::string row;
    std::size_t next = 0;
    for (const char step : steps) {
        const char letter = step == gap ? '-' : letters.at(next++);
        row += letter >= ' ' && letter <= '~' ? letter : '.';
    }
    return row;
}

bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

class PrettyWriter final : public HitWriter {
public:
    PrettyWriter(const WriterContext& context, const PrettyStyle& style)
        : context_(context), style_(style), out_(context.outlet.rows), lines_(context.index) {}

    void begin(const Query& query) override {
        query_ = &query;
        paint(query_colour, query.name);
        out_.append('\n');
    }

    void write(std::span<const Hit> hits) override {
        for (const Hit& hit : hits) {
            if (context_.index.alphabet() == Alphabet::bytes) {
                write_line(hit);
                if (hit.distance > 0) write_alignment(hit, 0);
            } else {
                write_place(hit);
                write_alignment(hit, style_.context.value_or(0));
            }
            context_.outlet.end_row();
        }
    }

    void end() override { out_.append('\n'); }

    void write_none(const Query& query, bool skipped) override {
        if (skipped) return;
        begin(query);
        out_.append("no hits\n\n");
    }

private:
    void paint(std::string_view colour, std::string_view text) {
        if (style_.colour) out_.append(colour);
        append_escaped(out_, text, Escape::display);
        if (style_.colour) out_.append("\x1b[0m");
    }

    void write_place(const Hit& hit) {
        paint(place_colour, fmt::format("{}:{}-{}", context_.index.document(hit.document).name,
                                        hit.start, hit.end));
        if (context_.index.alphabet() == Alphabet::dna) {
            out_.append(hit.strand == Strand::forward ? "  +" : "  -");
        }
        out_.append(
            fmt::format("  {}\n", hit.distance == 0 ? "exact" : counted(hit.distance, "error")));
    }

    void write_line(const Hit& hit) {
        const LinePlace place = lines_.find(hit.document, hit.start);
        paint(place_colour, fmt::format("{}:{}:{}:", context_.index.document(hit.document).name,
                                        place.line, place.column));
        const Excerpt excerpt(context_.index, hit, style_.context.value_or(line_context));
        std::string_view before = excerpt.before();
        std::string_view after = excerpt.after();
        if (!style_.context) {
            before.remove_prefix(before.rfind('\n') + 1);
            while (!before.empty() &&
                   (before[0] == '\t' || before[0] == ' ' || continues_character(before[0]))) {
                before.remove_prefix(1);
            }
            after =
                after.substr(0, excerpt.match().ends_with('\n') ? 0 : after.find_first_of("\r\n"));
        }
        out_.append(' ');
        append_escaped(out_, before, Escape::display);
        paint(match_colour, excerpt.match());
        append_escaped(out_, after, Escape::display);
        out_.append('\n');
    }

    [[nodiscard]] AlignedRows align(const Hit& hit, std::uint64_t context) const {
        const Excerpt excerpt(context_.index, hit, context);
        const std::string steps = context_.index.alignment(query_->letters, hit, context_.options);
        const std::string query =
            hit.strand == Strand::forward ? query_->letters : reverse_complement(query_->letters);
        const std::string left(excerpt.before().size(), ' ');
        const std::string right(excerpt.after().size(), ' ');
        return {.query = left + with_gaps(query, steps, 'D') + right,
                .steps = left + steps + right,
                .text = with_gaps(excerpt.before(), left, 'I') +
                        with_gaps(excerpt.match(), steps, 'I') +
                        with_gaps(excerpt.after(), right, 'I')};
    }

    void write_alignment(const Hit& hit, std::uint64_t context) {
        const AlignedRows rows = align(hit, context);
        std::string bars = rows.steps;
        for (char& step : bars) step = step == '=' ? '|' : ' ';
        for (std::size_t at = 0; at < bars.size(); at += alignment_width) {
            const std::string steps = rows.steps.substr(at, alignment_width);
            write_row("  query  ", rows.query.substr(at, alignment_width), steps);
            write_row("         ", bars.substr(at, alignment_width), steps);
            write_row("  text   ", rows.text.substr(at, alignment_width), steps);
        }
    }

    void write_row(std::string_view label, std::string_view row, std::string_view steps) {
        out_.append(label);
        row = row.substr(0, row.find_last_not_of(' ') + 1);
        for (std::size_t at = 0; at < row.size(); ++at) {
            if (steps[at] == '=' || steps[at] == ' ' || row[at] == ' ') {
                out_.append(row[at]);
            } else {
                paint(error_colour, row.substr(at, 1));
            }
        }
        out_.append('\n');
    }

    WriterContext context_;
    PrettyStyle style_;
    Buffer& out_;
    LineFinder lines_;
    const Query* query_ = nullptr;
};

}  // namespace

std::unique_ptr<HitWriter> make_pretty_writer(const WriterContext& context,
                                              const PrettyStyle& style) {
    return std::make_unique<PrettyWriter>(context, style);
}

}  // namespace suffice::cli
