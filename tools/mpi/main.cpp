// Rank 0 reads the command line as suffice does, so help and wrong usage are printed once. The
// other ranks wait for its order to start, or for its dismissal.

#include <cstdlib>
#include <optional>

#include <suffice/build.hpp>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/frame/program.hpp"
#include "tools/cli/query/query_options.hpp"
#include "tools/mpi/scatter.hpp"

namespace suffice::mpi {
namespace {

struct Rank {
    [[nodiscard]] bool leads() const { return world.rank() == 0; }
    /// The order is one byte: how the query file was written.
    void give_order(QueryFormat format = {}) {
        order = format;
        world.exchange(std::string(1, static_cast<char>(format)));
    }
    void await_order() {
        const std::string message = world.exchange({}).front();
        if (!message.empty()) order = static_cast<QueryFormat>(message.front());
    }

    World world;
    std::optional<QueryFormat> order;
    bool finished = false;  ///< With all that other ranks take part in.
};

Rank* this_rank = nullptr;  // A command is a plain function.

void build_on_ranks(const cli::Arguments& arguments) {
    Rank& rank = *this_rank;
    const auto work = [&](const auto& inputs, const auto& output, const BuildOptions& options) {
        if (rank.leads()) rank.give_order();
        const BuildSummary summary = build(inputs, output, options, rank.world);
        rank.finished = true;
        return summary;
    };
    cli::run_build_with(arguments, work, rank.leads());
}

template <auto Answer>
void answer_on_ranks(const cli::Arguments& given) {
    Rank& rank = *this_rank;
    // mpirun gives each rank a terminal, wherever its own output goes.
    cli::Arguments arguments = given;
    if (!arguments.has(cli::table_format_option)) arguments.add(cli::table_format_option, "tsv");
    setenv("NO_COLOR", "1", 1);

    const auto dispatch = [&](cli::SearchJob& job, const cli::PipelineParts& parts) {
        if (rank.leads()) rank.give_order(parts.source.format());
        (rank.leads() ? scatter_queries : serve_queries)(rank.world, job, parts);
        rank.finished = true;
    };
    cli::SearchJob job(arguments, {.dispatch = dispatch, .assists = rank.order});
    Answer(job, arguments);
}

cli::Command run_by(cli::Command command, void (*run)(const cli::Arguments&)) {
    command.run = run;
    return command;
}

int run_rank(const std::vector<std::string>& words) {
    const cli::Program program{
        .name = "suffice-mpi",
        .summary = "Build and search on a cluster: start it with mpirun or srun.",
        .commands = {{"Commands",
                      {run_by(cli::build_command(), build_on_ranks),
                       run_by(cli::search_command(), answer_on_ranks<cli::answer_search>),
                       run_by(cli::count_command(), answer_on_ranks<cli::answer_count>)}}}};
    Rank rank;
    this_rank = &rank;
    if (!rank.leads()) rank.await_order();
    const int status = rank.leads() || rank.order ? cli::run_program(program, words) : 0;
    if (rank.order && !rank.finished) abort_job(status);
    if (rank.leads() && !rank.order) rank.world.exchange({});
    this_rank = nullptr;
    return status;
}

}  // namespace
}  // namespace suffice::mpi

int main(int argc, char** argv) { return suffice::mpi::run_rank({argv + 1, argv + argc}); }
