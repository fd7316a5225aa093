#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include <suffice/index.hpp>

#include "tools/cli/frame/arguments.hpp"
#include "tools/cli/output/output_file.hpp"
#include "tools/cli/query/pipeline.hpp"
#include "tools/cli/query/query_source.hpp"

namespace suffice::cli {

class SearchJob;

/// The arguments of run_pipeline.
struct PipelineParts {
    QuerySource& source;
    unsigned threads;  ///< Not 0.
    const WorkerFactory& make_worker;
    const ResultSink& sink;
};

/// How a job shares its work with other processes. By default it does not.
struct Sharing {
    /// Called in the place of run_pipeline.
    std::function<void(SearchJob& job, const PipelineParts& parts)> dispatch{};
    /// Set if the job only answers chunks for another, which reads a query file of this format and
    /// writes all files and messages.
    std::optional<QueryFormat> assists{};
};

/// What search and count share: the index, the queries, the options and the output files.
class SearchJob {
public:
    /// Opens and checks everything, and writes nothing.
    explicit SearchJob(const Arguments& arguments, Sharing sharing = {});

    [[nodiscard]] const Index& index() const { return index_; }
    [[nodiscard]] const SearchOptions& options() const { return options_; }
    [[nodiscard]] const OutputFile& output() const { return output_; }

    /// Writes the header and the workers' rows, and then gives the files their names.
    void run(std::string_view header, const WorkerFactory& make_worker);

    // The rest is for workers, on any thread.

    /// Asks for one hit more than --max-hits, which tells whether a query was cut.
    [[nodiscard]] SearchOptions engine_options() const;
    /// Whether the query is long enough to search. Keeps track of those that deserve a message.
    bool admit(const Query& query);
    [[nodiscard]] bool is_too_short(const Query& query) const;
    /// Takes the number of hits found with engine_options(), and notes a cut or unmatched query.
    void account(const Query& query, std::uint64_t found, Outlet& outlet) const;
    /// How many of these hits are reported.
    [[nodiscard]] std::uint64_t reported(std::uint64_t found) const {
        return options_.max_hits > 0 && found > options_.max_hits ? options_.max_hits : found;
    }

private:
    void check_patterns() const;
    void write(const Results& results);
    void print_closing_messages() const;

    Sharing sharing_;
    SearchOptions options_;
    Index index_;
    QuerySource source_;
    OutputFile output_;
    std::optional<OutputFile> unmatched_;
    bool collects_unmatched_;
    std::string query_file_;
    unsigned threads_;
    bool watches_for_codes_;
    bool watches_for_marks_;
    std::atomic<bool> met_codes_ = false;
    std::atomic<bool> met_marks_ = false;
    std::atomic<std::uint64_t> skipped_ = 0;
};

}  // namespace suffice::cli
