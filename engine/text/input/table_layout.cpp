#include "engine/text/input/table_layout.hpp"

#include "engine/text/input/characters.hpp"

namespace suffice::text {
namespace {

/// How surely a heading stands above patterns. In "primer,sequence" the primer is a name.
enum class Heading : std::uint8_t { other, kind_of_sequence, mentions_sequence, sequence };

/// "Oligo_Sequence (5'-3')" becomes "oligo sequence  5  3", and "PrimerName" "primer name".
std::string heading_words(std::string_view cell) {
    std::string words;
    char previous = ' ';
    for (const char c : cell) {
        if (is_upper(c) && is_lower(previous)) words += ' ';
        words += is_letter(c) || is_digit(c) ? to_lower(c) : ' ';
        previous = c;
    }
    return std::string(trim(words));
}

bool mentions(std::string_view words, std::string_view list) {
    while (!words.empty()) {
        if (is_listed(take_word(words), list)) return true;
    }
    return false;
}

constexpr std::string_view name_words = "name id identifier label accession";

Heading rank_heading(std::string_view cell) {
    constexpr std::string_view sequence_words = "sequence sequences seq pattern patterns";
    const std::string words = heading_words(cell);
    if (is_listed(words, sequence_words)) return Heading::sequence;
    if (mentions(words, name_words) || mentions(words, "length len type number no count")) {
        return Heading::other;
    }
    if (mentions(words, sequence_words)) return Heading::mentions_sequence;
    const bool kind = is_listed(words,
                                "primer oligo probe guide spacer barcode kmer motif peptide query "
                                "hex forward reverse");
    return kind ? Heading::kind_of_sequence : Heading::other;
}

/// The first column that holds no patterns and satisfies `fits`.
template <typename Fits>
std::optional<std::size_t> first_other_column(const TableRow& row, const TableLayout& layout,
                                              Fits fits) {
    for (std::size_t column = 0; column < row.size(); ++column) {
        const bool taken =
            std::binary_search(layout.patterns.begin(), layout.patterns.end(), column);
        if (!taken && fits(trim(row[column]))) return column;
    }
    return std::nullopt;
}

/// Data can read like headings: "forward<TAB>ACGT", "seq<TAB>6100", "p1<TAB>PEPTIDE".
bool is_data_row(const TableRow& row, const TableLayout& layout, Heading best,
                 PatternSyntax syntax) {
    const auto says_name = [](std::string_view cell) {
        return is_listed(lower_case(cell), name_words);
    };
    if (first_other_column(row, layout, says_name)) return false;
    const bool is_first = layout.patterns == std::vector<std::size_t>{0};
    if (!is_biological(syntax)) return is_first && row.size() > 1;

    const std::vector<std::size_t> found = layout_by_content(row, syntax).patterns;
    if (found.empty()) return false;
    if (best < Heading::sequence) return true;
    // Beside "sequence", "GC" is a heading; and so is every word in a header of capitals.
    if (syntax == PatternSyntax::dna) return row[found.front()].size() > 3;
    return row.size() == 1 || (is_first && row.size() == 2 && !looks_like_pattern(row[0], syntax));
}

}  // namespace

TableLayout layout_by_headings(const TableRow& row, PatternSyntax syntax) {
    TableLayout layout;
    Heading best = Heading::kind_of_sequence;
    for (std::size_t column = 0; column < row.size(); ++column) {
        const Heading rank = rank_heading(row[column]);
        if (rank > best) layout.patterns.clear();
        best = std::max(best, rank);
        if (rank == best) layout.patterns.push_back(column);
    }
    if (layout.patterns.empty() || is_data_row(row, layout, best, syntax)) return {};
    layout.name = first_other_column(row, layout, [](std::string_view cell) {
        return mentions(heading_words(cell), name_words);
    });
    if (!layout.name && layout.patterns.front() > 0) {
        layout.name =
            first_other_column(row, layout, [](std::string_view cell) { return !cell.empty(); });
    }
    return layout;
}

TableLayout layout_by_content(const TableRow& row, PatternSyntax syntax) {
    TableLayout layout;
    // A name can look like a sequence, so the first column holds patterns only if no other does.
    // Further columns must be long enough not to be a code or a unit.
    constexpr std::size_t shortest_further = 10;
    for (std::size_t column = 1; column < row.size(); ++column) {
        const bool further = !layout.patterns.empty();
        if (further && (syntax != PatternSyntax::dna || row[column].size() < shortest_further))
            continue;
        if (looks_like_pattern(row[column], syntax)) layout.patterns.push_back(column);
    }
    if (layout.patterns.empty() && looks_like_pattern(row[0], syntax)) layout.patterns = {0};
    layout.name = first_other_column(row, layout, [](std::string_view) { return true; });
    return layout;
}

}  // namespace suffice::text
