#include "engine/build/sections.hpp"

#include <tbb/info.h>
#include <tbb/task_arena.h>

#include <algorithm>

#include "engine/build/heap.hpp"
#include "engine/build/job.hpp"

namespace suffice::building {

void write_sections(format::ContainerWriter& container, Collection collection, Alphabet alphabet,
                    const BuildOptions& options, const Budget& budget, Forcing forcing) {
    const Plan plan(collection, alphabet, options);
    const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
    const unsigned threads = options.threads == 0 ? cores : std::min(options.threads, cores);
    const Strategist strategist(collection, plan, budget, threads, forcing);
    const std::vector<Strategy> strategies = strategist.strategies();

    tbb::task_arena arena(static_cast<int>(threads));
    for (const Strategy& strategy : strategies) {
        // A strategy that may fail must leave the letters for the next.
        const bool spills = !collection.letters.spilled() && (strategy.blocks || !strategy.certain);
        budget.check_disks(strategist.least_index_bytes(),
                           strategy.temp_bytes + (spills ? collection.rows() : 0));
        if (spills) collection.letters.spill(budget.temp_dir());
        trim_heap();
        const Job job{container, collection,        plan,
                      strategy,  budget.temp_dir(), options.on_progress};
        try {
            arena.execute(
                [&] { strategy.blocks ? write_semi_externally(job) : write_in_memory(job); });
            if (options.on_progress) options.on_progress("syncing", 0.97);
            return;
        } catch (const sort::AllowanceExceeded&) {
            container.start_again();
        }
    }
    strategist.refuse(!strategies.empty());
}

}  // namespace suffice::building
