// Counts patterns of one length with sdsl-lite. The index is built from the text if it is missing.

#include <sdsl/suffix_arrays.hpp>

#include "bench/drivers/driver.hpp"

namespace suffice::bench {
namespace {

template <typename Csa>
void load_or_build(Csa& csa, const std::filesystem::path& index, const std::string& text) {
    if (sdsl::load_from_file(csa, index)) return;
    sdsl::cache_config temporaries(true, index.parent_path());
    sdsl::construct(csa, text, temporaries, 1);
    const std::string partial = index.string() + ".partial";
    if (!sdsl::store_to_file(csa, partial)) throw std::runtime_error("cannot write " + partial);
    std::filesystem::rename(partial, index);
}

template <typename Csa>
void count_with(const Arguments& arguments) {
    const std::string joined = file_content(arguments[0]);
    const auto patterns = cut_patterns(joined, std::stoul(arguments[1]));
    Csa csa;
    load_or_build(csa, arguments[2], arguments[3]);
    std::vector<std::uint64_t> counts(patterns.size());
    const double seconds = best_seconds([&] {
        std::ranges::transform(patterns, counts.begin(), [&](std::string_view pattern) {
            return sdsl::count(csa, pattern.begin(), pattern.end());
        });
    });
    fmt::print("{}\n{}\n", seconds, fmt::join(counts, "\n"));
}

void count(const Arguments& arguments) {
    if (arguments[4] == "plain") return count_with<sdsl::csa_wt<sdsl::wt_huff<>>>(arguments);
    count_with<sdsl::csa_wt<sdsl::wt_huff<sdsl::rrr_vector<63>>, 32, 64>>(arguments);
}

}  // namespace
}  // namespace suffice::bench

int main(int argc, char** argv) {
    return suffice::bench::drive(argc, argv, "PATTERNS LENGTH INDEX TEXT plain|compressed",
                                 suffice::bench::count);
}
