#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <optional>

#include <suffice/matches.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/query/pipeline.hpp"
#include "tools/cli/query/query_options.hpp"

namespace suffice::cli {
namespace {

constexpr std::array match_kind_names{Choice{"mem", MatchKind::mem},
                                      Choice{"smem", MatchKind::smem},
                                      Choice{"mum", MatchKind::mum}, Choice{"longest", -1}};
constexpr Option match_kind_option{
    .name = "--kind",
    .takes = Takes::choice,
    .choices = match_kind_names,
    .help = "What to list (default: mem); longest tells how much of each query is covered"};
constexpr Option match_length_option{
    .name = "--min-length",
    .takes = Takes::number,
    .value_name = "L",
    .least = 1,
    .most = std::numeric_limits<std::int64_t>::max(),
    .help = "Only matches this long or longer (default: 20; with --per-letter, 1)"};
constexpr Option per_letter_option{
    .name = "--per-letter",
    .help = "With longest: the longest match from each letter on (matching statistics)"};

/// What the arguments ask for.
struct MatchRequest {
    explicit MatchRequest(const Arguments& arguments)
        : per_letter(arguments.has(per_letter_option)) {
        if (!arguments.has(patterns_option) && !arguments.has(queries_option)) {
            throw ArgumentError("there is nothing to match; give a PATTERN or -q FILE");
        }
        if (arguments.text(match_kind_option) != "longest") {
            if (per_letter) throw ArgumentError("--per-letter needs --kind longest");
            kind = arguments.choice<MatchKind>(match_kind_option).value_or(MatchKind::mem);
        }
        options.min_length =
            arguments.number(match_length_option, per_letter ? 1 : options.min_length);
        options.strands = arguments.choice<Strands>(strand_option).value_or(options.strands);
        options.threads = arguments.small_number(threads_option);
    }

    [[nodiscard]] std::vector<Heading> headings() const {
        if (per_letter) return {{"query", true}, {"query_start"}, {"length"}};
        std::vector<Heading> all{{"query", true}, {"query_start"}, {"document", true},
                                 {"start"},       {"length"},      {"strand", true}};
        if (!kind) all.insert(all.begin() + 1, {{"letters"}, {"covered"}, {"share"}});
        return all;
    }

    bool per_letter;
    std::optional<MatchKind> kind;  ///< None for longest.
    MatchOptions options;
};

class MatchWorker final : public ChunkWorker {
public:
    MatchWorker(const Index& index, const MatchRequest& request, const RowLayout& layout,
                Outlet& outlet)
        : index_(index), request_(request), layout_(layout), outlet_(outlet) {}

    void answer(std::span<const Query> queries) override {
        // Short queries keep the threads busy with a chunk each. A long one is shared among them.
        constexpr std::size_t long_query = 100'000;
        options_ = request_.options;
        letters_.clear();
        for (const Query& query : queries) letters_.emplace_back(query.letters);
        const auto is_long = [](std::string_view letters) { return letters.size() >= long_query; };
        if (std::ranges::none_of(letters_, is_long)) options_.threads = 1;

        if (request_.kind) return list_matches(queries);
        if (!request_.per_letter) return list_coverage(queries);
        for (const Query& query : queries) list_statistics(query);
    }

private:
    void add_row(std::initializer_list<RowLayout::Cell> cells) {
        layout_.append_row(outlet_.rows, cells);
        outlet_.end_row();
    }

    static std::string_view sign(const Match& match) {
        return match.strand == Strand::forward ? "+" : "-";
    }

    void list_matches(std::span<const Query> queries) {
        find_matches(index_, letters_, *request_.kind, options_,
                     [&](std::size_t query, const Match& match) {
                         add_row({queries[query].name, match.query_start,
                                  index_.document(match.document).name, match.start, match.length,
                                  sign(match)});
                     });
    }

    void list_coverage(std::span<const Query> queries) {
        auto query = queries.begin();
        for (const auto& [covered, longest] : match_coverage(index_, letters_, options_)) {
            const std::uint64_t size = query->letters.size();
            const double share =
                size == 0 ? 0 : static_cast<double>(covered) / static_cast<double>(size);
            const bool found = longest.length > 0;
            add_row({query->name, size, covered, fmt::format("{:.4f}", share), longest.query_start,
                     found ? index_.document(longest.document).name : "*", longest.start,
                     longest.length, found ? sign(longest) : "*"});
            ++query;
        }
    }

    void list_statistics(const Query& query) {
        std::uint64_t start = 0;
        for (const std::uint64_t length : matching_statistics(index_, query.letters, options_)) {
            add_row({query.name, start++, length});
        }
    }

    const Index& index_;
    const MatchRequest& request_;
    const RowLayout& layout_;
    Outlet& outlet_;
    MatchOptions options_;
    std::vector<std::string_view> letters_;
};

void run_match(const Arguments& arguments) {
    const MatchRequest request(arguments);
    const Index index = Index::open(arguments.text(index_option));
    match_coverage(index, {}, request.options);  // An empty batch checks profile and options.
    QuerySource source(arguments, index.alphabet());
    OutputFile output(arguments.text(output_option),
                      std::array{arguments.text(index_option), arguments.text(queries_option)});
    const RowLayout layout(chosen_format(arguments, table_format_option, output),
                           request.headings());
    output.write(layout.header());
    run_pipeline(
        source, request.options.threads,
        [&](Outlet& outlet) {
            return std::make_unique<MatchWorker>(index, request, layout, outlet);
        },
        [&](const Results& results) { output.write(results.rows.view()); });
    output.finish();
}

}  // namespace

Command match_command() {
    return {.name = "match",
            .summary = "List the exact matches between sequences and the text",
            .example = "genome.sfx -q other.fa --kind mum --min-length 20",
            .groups = {query_group(),
                       {"Matching",
                        {match_kind_option, match_length_option, strand_option, threads_option}},
                       {"Output", {output_option, table_format_option, per_letter_option}}},
            .run = run_match};
}

}  // namespace suffice::cli
