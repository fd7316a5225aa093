#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include <suffice/index.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/escape.hpp"
#include "tools/cli/output/messages.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {
namespace {

constexpr Option regions_option{
    .name = "NAME[:START-END]",
    .takes = Takes::text,
    .repeats = true,
    .help = "A document, or a span of it: 0-based and end-exclusive, as in hits (default: all)"};
constexpr Option raw_option{.name = "--raw",
                            .help = "dna, protein: one line of letters for each, instead of FASTA"};

struct Region {
    std::uint64_t document = 0;
    std::optional<Range> span;
};

std::string_view before_last_colon(std::string_view word) {
    return word.substr(0, word.rfind(':'));
}

/// The documents with a name that one of the words could mean, from one pass over all names.
auto candidate_documents(const Index& index, std::span<const std::string> words) {
    std::unordered_map<std::string_view, std::vector<std::uint64_t>> named;
    for (const std::string& word : words) {
        named.try_emplace(word);
        named.try_emplace(before_last_colon(word));
    }
    for (std::uint64_t number = 0; number < index.document_count(); ++number) {
        const auto found = named.find(index.document(number).name);
        if (found != named.end()) found->second.push_back(number);
    }
    return named;
}

/// A name may hold colons, so a word that is a whole name is never read as a span.
std::vector<Region> find_regions(const Index& index, const std::string& path,
                                 std::span<const std::string> words) {
    const auto named = candidate_documents(index, words);
    std::vector<Region> regions;
    for (const std::string_view word : words) {
        std::optional<Range> span;
        if (named.at(word).empty() && word.find(':') != std::string_view::npos) {
            span = parse_range(word.substr(word.rfind(':') + 1));
        }
        const std::string_view name = span ? before_last_colon(word) : word;
        if (named.at(name).empty()) {
            throw Error(fmt::format(
                "{}: no document is named {}; write NAME or NAME:START-END, with a name that "
                "'suffice dump --table documents' lists",
                path, quoted_name(name)));
        }
        const std::size_t earlier = regions.size();
        for (const std::uint64_t document : named.at(name)) {
            if (!span ||
                (span->start <= span->end && span->end <= index.document(document).length)) {
                regions.push_back({document, span});
            }
        }
        if (regions.size() == earlier) {
            throw ArgumentError(fmt::format(
                "{}: {} is no span of the document, which is 0-{}; START and END are 0-based and "
                "end-exclusive",
                path, quoted_name(word), index.document(named.at(name).front()).length));
        }
    }
    return regions;
}

/// Sequences become FASTA or lines. Bytes are copied as they are, unless to a terminal.
class RegionPrinter {
public:
    RegionPrinter(const Index& index, OutputFile& output, bool raw)
        : index_(index),
          output_(output),
          is_sequence_(index.alphabet() != Alphabet::bytes),
          is_fasta_(is_sequence_ && !raw),
          to_terminal_(output.is_terminal()) {}

    void print(const Region& region) {
        const Document document = index_.document(region.document);
        if (is_fasta_) append_title(document, region.span);
        const auto [start, end] = region.span.value_or(Range{0, document.length});
        for (std::uint64_t at = start; at < end; at += piece_size) {
            append_letters(index_.extract(region.document, at, std::min(end, at + piece_size)));
            output_.write_if_full(out_);
        }
        if (!is_fasta_ && (is_sequence_ || to_terminal_)) out_.append('\n');
        output_.write_if_full(out_);
    }

    void finish() {
        output_.write(out_.view());
        output_.finish();
    }

private:
    static constexpr std::size_t fasta_width = 60;
    static constexpr std::uint64_t piece_size = 4096 * fasta_width;

    void append_title(const Document& document, const std::optional<Range>& span) {
        std::string title = fmt::format(">{}", document.name);
        if (span) {
            title += fmt::format(":{}-{}", span->start, span->end);
        } else if (!document.description.empty()) {
            title += fmt::format(" {}", document.description);
        }
        if (to_terminal_ || title.find_first_of("\r\n") != std::string::npos) {
            append_escaped(out_, title, Escape::display);
        } else {
            out_.append(title);
        }
        out_.append('\n');
    }

    void append_letters(std::string_view letters) {
        if (!is_fasta_) return append_text(letters);
        for (std::size_t at = 0; at < letters.size(); at += fasta_width) {
            append_text(letters.substr(at, fasta_width));
            out_.append('\n');
        }
    }

    void append_text(std::string_view text) {
        if (!to_terminal_) return out_.append(text);
        while (!text.empty()) {
            const std::size_t run = std::min(text.find_first_of("\t\n"), text.size());
            append_escaped(out_, text.substr(0, run), Escape::display);
            out_.append(text.substr(run, 1));
            text.remove_prefix(std::min(run + 1, text.size()));
        }
    }

    const Index& index_;
    OutputFile& output_;
    bool is_sequence_;
    bool is_fasta_;
    bool to_terminal_;
    Buffer out_;
};

void run_extract(const Arguments& arguments) {
    const std::string path = arguments.text(index_option);
    const Index index = Index::open(path);
    OutputFile output(arguments.text(output_option), arguments.texts(index_option));
    RegionPrinter printer(index, output, arguments.has(raw_option));
    if (arguments.has(regions_option)) {
        for (const Region& region : find_regions(index, path, arguments.texts(regions_option))) {
            printer.print(region);
        }
    } else {
        for (std::uint64_t number = 0; number < index.document_count(); ++number) {
            printer.print({number, std::nullopt});
        }
    }
    printer.finish();
}

}  // namespace

Command extract_command() {
    return {.name = "extract",
            .summary = "Print documents or spans of them, as the input had them",
            .example = "genome.sfx chr1:1000-1100",
            .groups = {{"Arguments", {index_option, regions_option, raw_option, output_option}}},
            .run = run_extract};
}

}  // namespace suffice::cli
