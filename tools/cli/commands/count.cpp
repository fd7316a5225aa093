#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/query/query_options.hpp"
#include "tools/cli/query/search_workers.hpp"
#include "tools/cli/writers/tally_writers.hpp"

namespace suffice::cli {
namespace {

enum class CountKey : std::uint8_t { distance, document };

constexpr std::array count_key_names{Choice{"distance", CountKey::distance},
                                     Choice{"document", CountKey::document}};
constexpr Option by_option{.name = "--by",
                           .takes = Takes::choice,
                           .choices = count_key_names,
                           .help = "Split each query's count"};

void run_count(const Arguments& arguments) {
    SearchJob job(arguments);
    answer_count(job, arguments);
}

}  // namespace

void answer_count(SearchJob& job, const Arguments& arguments) {
    const Format format = chosen_format(arguments, table_format_option, job.output());
    const Heading query{.name = "query", .is_text = true};
    const Heading count{.name = "count"};
    const auto key = arguments.choice<CountKey>(by_option);
    if (!key) return write_counts(job, RowLayout(format, std::array{query, count}));

    const bool by_document = key == CountKey::document;
    const Heading split{.name = name_of(*key, count_key_names), .is_text = by_document};
    const RowLayout layout(format, std::array{query, split, count});
    write_hits(job, layout.header(), [&](const WriterContext& context) {
        return by_document ? make_document_tally(context, layout)
                           : make_distance_tally(context, layout);
    });
}

Command count_command() {
    return {
        .name = "count",
        .summary = "Count the hits that search would give",
        .example = "genome.sfx -q guides.txt --mismatches 3 --by distance",
        .groups = {query_group(),
                   matching_group(),
                   {"Output", {output_option, table_format_option, by_option, unmatched_option}}},
        .run = run_count};
}

}  // namespace suffice::cli
