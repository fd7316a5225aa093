// Spreads the chunks of a search or count over the threads of all ranks. Rank 0 runs the pipeline
// of one process, with a thread standing in for each thread elsewhere; so the order of the output,
// and the bounds on memory, are the pipeline's.
#pragma once

#include "tools/cli/query/search_job.hpp"
#include "tools/mpi/world.hpp"

namespace suffice::mpi {

/// For rank 0. Returns when every query is answered and the other ranks are released. Throws
/// IoError if they have opened another index.
void scatter_queries(World& world, cli::SearchJob& job, const cli::PipelineParts& parts);

/// For the others. Answers chunks until released.
void serve_queries(World& world, cli::SearchJob& job, const cli::PipelineParts& parts);

}  // namespace suffice::mpi
