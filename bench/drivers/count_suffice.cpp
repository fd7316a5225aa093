// Counts patterns of one length by backward search, in one batch call.

#include <suffice/index.hpp>

#include "bench/drivers/driver.hpp"

namespace suffice::bench {
namespace {

void count(const Arguments& arguments) {
    const std::string joined = file_content(arguments[0]);
    const auto patterns = cut_patterns(joined, std::stoul(arguments[1]));
    const auto index = Index::open(arguments[2]);
    std::vector<std::uint64_t> counts;
    const double seconds = best_seconds([&] {
        counts = index.count(patterns, {.strands = Strands::forward, .method = Method::backward});
    });
    fmt::print("{}\n{}\n", seconds, fmt::join(counts, "\n"));
}

}  // namespace
}  // namespace suffice::bench

int main(int argc, char** argv) {
    return suffice::bench::drive(argc, argv, "PATTERNS LENGTH INDEX", suffice::bench::count);
}
