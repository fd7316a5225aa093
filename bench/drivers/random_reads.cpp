// The machine's limit for an index walk: the seconds per read of a random cache line, when each
// chain of reads learns its next line from the last, prefetches it, and gives way to the others.

#include <cstdint>
#include <numeric>
#include <random>

#include "bench/drivers/driver.hpp"

namespace suffice::bench {
namespace {

struct alignas(64) Line {
    std::size_t next = 0;
};

void chase(const Arguments& arguments) {
    const HugeArray<Line> memory((std::stoul(arguments[0]) << 20) / sizeof(Line));
    const std::span<Line> lines = memory.span();
    std::vector<std::size_t> chains(std::stoul(arguments[1]));
    if (chains.empty() || chains.size() > lines.size()) {
        throw std::runtime_error("there must be a chain, and a line for each");
    }

    // One cycle through all lines, of which each chain walks its own part.
    std::vector<std::size_t> order(lines.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::shuffle(order, std::mt19937_64(1));
    for (std::size_t i = 0; i < order.size(); ++i) {
        lines[order[i]].next = order[(i + 1) % order.size()];
    }
    const std::size_t steps = lines.size() / chains.size();
    for (std::size_t i = 0; i < chains.size(); ++i) chains[i] = order[i * steps];

    const double seconds = best_seconds([&] {
        for (std::size_t step = 0; step < steps; ++step) {
            for (std::size_t& line : chains) {
                line = lines[line].next;
                __builtin_prefetch(&lines[line]);
            }
        }
    });
    fmt::print("{}\n{}\n", seconds / static_cast<double>(steps * chains.size()),
               fmt::join(chains, "\n"));
}

}  // namespace
}  // namespace suffice::bench

int main(int argc, char** argv) {
    return suffice::bench::drive(argc, argv, "MEBIBYTES CHAINS", suffice::bench::chase);
}
