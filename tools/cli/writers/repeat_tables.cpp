#include "tools/cli/writers/repeat_tables.hpp"

#include <string>

namespace suffice::cli {
namespace {

/// Buffers the rows of a table.
class RepeatRows {
public:
    RepeatRows(const RepeatTable& table, std::initializer_list<Heading> headings)
        : table_(table), layout_(table.format, headings), out_(layout_.header()) {}

    void add(std::initializer_list<RowLayout::Cell> cells) {
        layout_.append_row(out_, cells);
        table_.output.write_if_full(out_);
    }

    /// For JSONL's list of positions, which a cell cannot hold.
    void add_json(const Repeat& repeat, std::string_view letters) {
        out_.append(layout_.joint(0).view());
        out_.append_number(repeat.length);
        out_.append(layout_.joint(1).view());
        out_.append_number(repeat.count);
        out_.append(R"(,"positions":[)");
        for (const Hit& hit : repeat.occurrences) {
            if (&hit != repeat.occurrences.data()) out_.append(',');
            out_.append(R"({"document":")");
            append_escaped(out_, name(hit.document), Escape::json);
            out_.append(R"(","start":)");
            out_.append_number(hit.start);
            out_.append('}');
            table_.output.write_if_full(out_);
        }
        out_.append(R"(],"letters":")");
        append_escaped(out_, letters, Escape::json);
        out_.append("\"}\n");
    }

    void finish() { table_.output.write(out_.view()); }

    [[nodiscard]] std::string_view name(std::uint64_t document) const {
        return table_.index.document(document).name;
    }

private:
    const RepeatTable& table_;
    RowLayout layout_;
    Buffer out_;
};

/// Occurrences may differ in case, and in U for T: this spells them all alike.
std::string letters_of(const Index& index, const Repeat& repeat) {
    const Hit& hit = repeat.occurrences.front();
    std::string letters = index.extract(hit.document, hit.start, hit.end);
    if (index.alphabet() == Alphabet::bytes) return letters;
    const char for_u = index.alphabet() == Alphabet::dna ? 'T' : 'U';
    for (char& letter : letters) {
        letter = static_cast<char>(letter & ~0x20);
        if (letter == 'U') letter = for_u;
    }
    return letters;
}

void write_in_full(const RepeatTable& table, const RepeatOptions& options) {
    RepeatRows rows(table, {{"length"}, {"count"}, {"positions", true}, {"letters", true}});
    Buffer positions;
    find_repeats(table.index, options, [&](const Repeat& repeat) {
        const std::string letters = letters_of(table.index, repeat);
        if (table.format == Format::jsonl) return rows.add_json(repeat, letters);
        positions.clear();
        for (const Hit& hit : repeat.occurrences) {
            if (positions.size() > 0) positions.append(',');
            positions.append(rows.name(hit.document));
            positions.append(':');
            positions.append_number(hit.start);
        }
        rows.add({repeat.length, repeat.count, positions.view(), letters});
    });
    rows.finish();
}

void write_briefly(const RepeatTable& table, const RepeatOptions& options) {
    RepeatRows rows(table, {{"length"}, {"count"}, {"document", true}, {"start"}});
    find_repeats(table.index, options, [&](const Repeat& repeat) {
        const Hit& hit = repeat.occurrences.front();
        rows.add({repeat.length, repeat.count, rows.name(hit.document), hit.start});
    });
    rows.finish();
}

void write_length_ranges(const RepeatTable& table, const RepeatOptions& options) {
    RepeatRows rows(table,
                    {{"min_length"}, {"max_length"}, {"count"}, {"document", true}, {"start"}});
    find_repeats(table.index, options, [&](const Repeat& repeat) {
        const Hit& hit = repeat.occurrences.front();
        rows.add(
            {repeat.min_length, repeat.length, repeat.count, rows.name(hit.document), hit.start});
    });
    rows.finish();
}

}  // namespace

void write_spans(const RepeatTable& table, const RepeatedSpanOptions& options) {
    RepeatRows rows(table, {{"document", true}, {"start"}, {"end"}});
    find_repeated_spans(table.index, options, [&](const Hit& span) {
        rows.add({rows.name(span.document), span.start, span.end});
    });
    rows.finish();
}

void write_pairs(const RepeatTable& table, const PairOptions& options) {
    RepeatRows rows(table, {{"length"},
                            {"document", true},
                            {"start"},
                            {"other_document", true},
                            {"other_start"},
                            {"strand", true}});
    find_pairs(table.index, options, [&](const RepeatPair& pair) {
        rows.add({pair.length, rows.name(pair.document), pair.start, rows.name(pair.other_document),
                  pair.other_start, pair.strand == Strand::forward ? "+" : "-"});
    });
    rows.finish();
}

void write_repeats(const RepeatTable& table, const RepeatOptions& options) {
    if (options.kind == RepeatKind::frequent) return write_length_ranges(table, options);
    if (options.all_occurrences) return write_in_full(table, options);
    write_briefly(table, options);
}

void write_kmers(const RepeatTable& table, const RepeatOptions& options) {
    RepeatRows rows(table, {{"kmer", true}, {"count"}});
    find_repeats(table.index, options, [&](const Repeat& repeat) {
        rows.add({letters_of(table.index, repeat), repeat.count});
    });
    rows.finish();
}

}  // namespace suffice::cli
