#include <algorithm>
#include <map>

#include <suffice/index.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/query/query_options.hpp"
#include "tools/cli/query/query_source.hpp"
#include "tools/cli/writers/bases.hpp"

namespace suffice::cli {
namespace {

constexpr Option stem_option{.name = "PATTERN",
                             .takes = Takes::text,
                             .required = true,
                             .help = "Matched exactly; an empty one counts every symbol"};
constexpr Option before_option{.name = "--before", .help = "The symbols that precede it instead"};

std::vector<Extension> extensions_of(const Index& index, std::string_view letters, bool left) {
    Cursor cursor = index.cursor();
    for (std::size_t at = letters.size(); at-- > 0;) cursor = cursor.extend_left(letters[at]);
    return left ? cursor.left_extensions() : cursor.right_extensions();
}

/// A symbol's count is what `count` gives for the pattern extended by it.
std::map<std::string, std::uint64_t> neighbour_counts(const Index& index,
                                                      const Arguments& arguments) {
    const std::string letters =
        pattern_letters(arguments.text(stem_option), index.alphabet(), arguments.has(hex_option));
    const bool before = arguments.has(before_option);
    const Strands strands = arguments.choice<Strands>(strand_option).value_or(Strands::both);
    const bool dna = index.alphabet() == Alphabet::dna;
    if (!dna && strands == Strands::reverse) {
        throw ArgumentError("only a dna index has a reverse strand; drop --strand");
    }
    std::map<std::string, std::uint64_t> counts;
    if (strands != Strands::reverse) {
        for (const auto& [letter, cursor] : extensions_of(index, letters, before)) {
            counts[std::string(1, letter)] += cursor.count();
        }
    }
    if (dna && strands != Strands::forward) {
        for (const auto& [letter, cursor] :
             extensions_of(index, reverse_complement(letters), !before)) {
            counts[reverse_complement({&letter, 1})] += cursor.count();
        }
    }
    return counts;
}

void run_next(const Arguments& arguments) {
    const auto counts = neighbour_counts(Index::open(arguments.text(index_option)), arguments);
    std::vector<std::pair<std::string, std::uint64_t>> rows(counts.begin(), counts.end());
    std::stable_sort(rows.begin(), rows.end(),
                     [](const auto& one, const auto& other) { return one.second > other.second; });

    OutputFile output(arguments.text(output_option), arguments.texts(index_option));
    const RowLayout layout(chosen_format(arguments, table_format_option, output),
                           std::array{Heading{"symbol", true}, Heading{"count", false}});
    Buffer out(layout.header());
    for (const auto& [symbol, count] : rows) {
        Buffer digits;
        append_hex(digits, symbol.front());
        layout.append_row(out, {arguments.has(hex_option) ? digits.view() : symbol, count});
    }
    output.write(out.view());
    output.finish();
}

}  // namespace

Command next_command() {
    return {
        .name = "next",
        .summary = "List the symbols that follow a pattern, with their counts",
        .example = "corpus.sfx 'to be or not to '",
        .groups = {{"Query", {index_option, stem_option, before_option, strand_option, hex_option}},
                   {"Output", {output_option, table_format_option}}},
        .run = run_next};
}

}  // namespace suffice::cli
