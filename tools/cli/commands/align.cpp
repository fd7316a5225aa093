#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include <suffice/align.hpp>
#include <suffice/error.hpp>
#include <suffice/query_reader.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/frame/text_or_file.hpp"
#include "tools/cli/output/messages.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {
namespace {

constexpr Option first_option{
    .name = "A",
    .takes = Takes::text,
    .required = true,
    .help = "A string, or a FASTA file with one record; - is standard input"};
constexpr Option second_option{
    .name = "B", .takes = Takes::text, .required = true, .help = "Another"};
constexpr Option indel_option{.name = "--indel",
                              .takes = Takes::number,
                              .value_name = "C",
                              .help = "The cost of an insertion or deletion (default: 1)"};
constexpr Option substitution_option{.name = "--substitution",
                                     .takes = Takes::number,
                                     .value_name = "C",
                                     .help = "The cost of a substitution (default: 1)"};
constexpr Option costs_option{
    .name = "--costs",
    .takes = Takes::path,
    .value_name = "FILE",
    .help = "A table of costs, with a row and a column for each letter and - for the gap"};
constexpr Option all_alignments_option{.name = "--all",
                                       .help = "Every optimal alignment, not only one"};

struct SequencePair {
    std::array<std::string, 2> letters;
    std::vector<std::string> files;
};

std::string only_sequence_in(const std::string& path) {
    QueryReader reader(path, {.alphabet = Alphabet::protein, .on_warning = warn});
    Query first;
    Query second;
    if (!reader.next(first))
        throw InputError(path + ": holds no sequence; give a FASTA file with one record");
    if (reader.next(second)) {
        throw InputError(fmt::format(
            "{}: holds a second sequence, {}; put the one to align in a FASTA file of its own",
            path, quoted_name(second.name)));
    }
    return first.letters;
}

/// In sequence files, lower case marks repeats and is no difference.
SequencePair read_pair(const Arguments& arguments) {
    SequencePair pair{{arguments.text(first_option), arguments.text(second_option)}, {}};
    for (std::string& word : pair.letters) {
        const bool is_input = word == "-" && !arguments.has(literal_option);
        if (!is_input && !names_a_file(word, arguments)) continue;
        pair.files.push_back(word);
        word = only_sequence_in(word);
    }
    if (pair.files.empty()) return pair;
    for (std::string& letters : pair.letters) {
        std::ranges::transform(letters, letters.begin(), [](unsigned char letter) {
            return static_cast<char>(std::toupper(letter));
        });
    }
    return pair;
}

AlignmentCosts chosen_costs(const Arguments& arguments) {
    std::optional<std::uint32_t> indel;
    if (arguments.has(indel_option)) indel = arguments.small_number(indel_option);
    if (!arguments.has(costs_option)) {
        return AlignmentCosts(indel.value_or(1),
                              static_cast<std::uint32_t>(arguments.number(substitution_option, 1)));
    }
    if (arguments.has(substitution_option)) {
        throw ArgumentError("--costs gives the costs of substitutions; drop --substitution");
    }
    return AlignmentCosts::read(arguments.text(costs_option), indel);
}

/// A blank line, and then the two sequences with bars between equal letters.
void append_alignment(Buffer& out, const SequencePair& pair, std::string_view columns,
                      std::size_t width) {
    const auto take = [](const char*& letters) {
        const char letter = *letters++;
        return letter >= ' ' && letter <= '~' ? letter : '?';
    };
    const char* first = pair.letters[0].data();
    const char* second = pair.letters[1].data();
    for (; !columns.empty(); columns.remove_prefix(std::min(width, columns.size()))) {
        const std::string_view block = columns.substr(0, width);
        out.append('\n');
        for (const char column : block) out.append(column == 'D' ? '-' : take(first));
        out.append('\n');
        for (const char column : block.substr(0, block.rfind('=') + 1))
            out.append(column == '=' ? '|' : ' ');
        out.append('\n');
        for (const char column : block) out.append(column == 'I' ? '-' : take(second));
        out.append('\n');
    }
}

void run_align(const Arguments& arguments) {
    const AlignmentCosts costs = chosen_costs(arguments);
    SequencePair pair = read_pair(arguments);
    pair.files.push_back(arguments.text(costs_option));
    OutputFile output(arguments.text(output_option), pair.files);
    if (const auto violation = costs.metric_violation())
        warn("the costs are no metric: " + *violation);

    const auto& [first, second] = pair.letters;
    const bool wants_all = arguments.has(all_alignments_option);
    const std::size_t width = output.is_terminal() && !wants_all ? 80 : std::string::npos;
    Buffer out;
    bool is_first = true;
    const auto write = [&](const Alignment& alignment) {
        if (std::exchange(is_first, false))
            out.append(fmt::format("distance {}\n", alignment.distance));
        append_alignment(out, pair, alignment.columns, width);
        output.write_if_full(out);
    };
    if (wants_all) {
        all_alignments(first, second, costs, write);
    } else {
        constexpr std::uint64_t many_cells = 20'000'000'000;
        if (const std::uint64_t cells = first.size() * second.size(); cells > many_cells) {
            report("note", fmt::format("the matrix has {} cells, so this will take long",
                                       with_commas(cells)));
        }
        write(align(first, second, costs));
    }
    output.write(out.view());
    output.finish();
}

}  // namespace

Command align_command() {
    return {.name = "align",
            .summary = "Align two sequences from end to end at the least cost",
            .example = "AGGCTG ACCGGTA --indel 2 --substitution 3",
            .groups = {{"Arguments",
                        {first_option, second_option, indel_option, substitution_option,
                         costs_option, all_alignments_option, literal_option, output_option}}},
            .run = run_align};
}

}  // namespace suffice::cli
