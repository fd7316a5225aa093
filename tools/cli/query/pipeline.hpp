#pragma once

#include <functional>
#include <memory>
#include <span>

#include <suffice/query_reader.hpp>

#include "tools/cli/output/outlet.hpp"
#include "tools/cli/query/query_source.hpp"

namespace suffice::cli {

/// Answers chunks of queries on one thread.
class ChunkWorker {
public:
    virtual ~ChunkWorker() = default;
    /// The output must not depend on where chunks are cut.
    virtual void answer(std::span<const Query> queries) = 0;
    /// What the last answer cost in another process.
    [[nodiscard]] virtual double seconds_elsewhere() const { return 0; }
};

/// Called once on each thread, with the outlet that its worker writes to.
using WorkerFactory = std::function<std::unique_ptr<ChunkWorker>(Outlet& outlet)>;

unsigned usable_cores();

/// Streams all queries through workers on up to `threads` threads (0: every usable core), and their
/// output to `sink` in query order, in bounded memory. Rethrows the first failure.
void run_pipeline(QuerySource& source, unsigned threads, const WorkerFactory& make_worker,
                  const ResultSink& sink);

}  // namespace suffice::cli
