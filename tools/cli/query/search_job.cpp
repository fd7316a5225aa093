#include "tools/cli/query/search_job.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/messages.hpp"
#include "tools/cli/query/query_options.hpp"
#include "tools/cli/writers/bases.hpp"

namespace suffice::cli {
namespace {

Index open_for_queries(const Arguments& arguments) {
    if (!arguments.has(patterns_option) && !arguments.has(queries_option)) {
        throw ArgumentError("there is nothing to search for; give a PATTERN or -q FILE");
    }
    return Index::open(arguments.text(index_option));
}

std::vector<std::string> files_read(const Arguments& arguments) {
    return {arguments.text(index_option), arguments.text(queries_option)};
}

}  // namespace

SearchJob::SearchJob(const Arguments& arguments, Sharing sharing)
    : sharing_(std::move(sharing)),
      options_(search_options(arguments)),
      index_(open_for_queries(arguments)),
      source_(sharing_.assists ? QuerySource(arguments, *sharing_.assists)
                               : QuerySource(arguments, index_.alphabet())),
      output_(sharing_.assists ? "" : arguments.text(output_option), files_read(arguments)),
      collects_unmatched_(arguments.has(unmatched_option)),
      query_file_(arguments.text(queries_option)),
      threads_(arguments.small_number(threads_option)),
      watches_for_codes_(index_.alphabet() == Alphabet::dna && !options_.iupac),
      watches_for_marks_(index_.alphabet() != Alphabet::bytes) {
    // An empty batch checks the options against the index.
    index_.search({}, options_, [](std::size_t, std::span<const Hit>) {});
    check_patterns();
    if (!collects_unmatched_ || sharing_.assists) return;
    const std::string rows_path = arguments.text(output_option, "-");
    if (arguments.text(unmatched_option) == "-" && rows_path == "-") {
        throw ArgumentError("--unmatched and the rows cannot share standard output; add -o FILE");
    }
    std::vector<std::string> in_use = files_read(arguments);
    in_use.push_back(rows_path == "-" ? "/dev/stdout" : rows_path);
    unmatched_.emplace(arguments.text(unmatched_option), in_use);
}

void SearchJob::check_patterns() const {
    for (const Query& pattern : source_.patterns()) {
        if (pattern.letters.empty()) throw ArgumentError("a pattern is empty");
        if (is_too_short(pattern)) {
            throw ArgumentError(
                fmt::format("{} has {}, so it would match everywhere; allow fewer errors than that",
                            quoted_name(pattern.name), counted(pattern.letters.size(), "letter")));
        }
    }
}

void SearchJob::run(std::string_view header, const WorkerFactory& make_worker) {
    const ResultSink sink = [this](const Results& results) { write(results); };
    const PipelineParts parts{source_, threads_ > 0 ? threads_ : usable_cores(), make_worker, sink};
    if (sharing_.assists) return sharing_.dispatch(*this, parts);
    try {
        output_.write(header);
        sharing_.dispatch ? sharing_.dispatch(*this, parts)
                          : run_pipeline(source_, threads_, make_worker, sink);
    } catch (const ClosedPipe&) {
        if (!unmatched_) throw;
        throw IoError("standard output was closed before the last query, so no file was written");
    }
    if (unmatched_) unmatched_->finish();
    output_.finish();
    print_closing_messages();
}

// Threads meet their causes in any order, so these wait for the end.
void SearchJob::print_closing_messages() const {
    if (met_codes_) {
        report("note",
               "queries hold N or other IUPAC codes, each of which costs an error; with --iupac "
               "they match the bases they stand for");
    }
    if (met_marks_) {
        report("note",
               "queries hold marks such as * or -, which match nothing and each cost an error");
    }
    if (const std::uint64_t skipped = skipped_; skipped > 0) {
        warn(fmt::format("{}: skipped {} {}: empty, or no longer than the number of errors",
                         query_file_, with_commas(skipped), skipped == 1 ? "query" : "queries"));
    }
}

void SearchJob::write(const Results& results) {
    output_.write(results.rows.view());
    if (unmatched_) unmatched_->write(results.unmatched.view());
    print_messages(results.messages.view());
}

SearchOptions SearchJob::engine_options() const {
    SearchOptions options = options_;
    if (options.max_hits > 0) ++options.max_hits;
    return options;
}

bool SearchJob::is_too_short(const Query& query) const {
    return query.letters.size() <= std::max(options_.mismatches, options_.edits);
}

bool SearchJob::admit(const Query& query) {
    if (query.letters.size() > max_query_length) {
        throw InputError(fmt::format("{}: query {} has {}, and the limit is {}; cut it into pieces",
                                     query_file_, quoted_name(query.name),
                                     counted(query.letters.size(), "letter"),
                                     with_commas(max_query_length)));
    }
    if (is_too_short(query)) {
        ++skipped_;
        return false;
    }
    if (watches_for_codes_ && !met_codes_ && has_ambiguity_code(query.letters)) met_codes_ = true;
    if (watches_for_marks_ && !met_marks_ && has_mark(query.letters)) met_marks_ = true;
    return true;
}

void SearchJob::account(const Query& query, std::uint64_t found, Outlet& outlet) const {
    if (found == 0 && collects_unmatched_) source_.append_as_given(outlet.unmatched, query);
    if (reported(found) < found) {
        append_message(outlet.messages, "warning",
                       fmt::format("query {} was cut at --max-hits {}", quoted_name(query.name),
                                   options_.max_hits));
    }
}

}  // namespace suffice::cli
