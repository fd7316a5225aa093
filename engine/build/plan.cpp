#include "engine/build/plan.hpp"

namespace suffice::building {
namespace {

/// What a profile spends on speed.
struct Density {
    std::uint64_t rows_per_qgram;  ///< An entry takes about four bytes.
    std::uint32_t sample_rate;
};

Density density_of(Profile profile) {
    if (profile == Profile::compact) return {2048, 32};
    return profile == Profile::full ? Density{4, 1} : Density{16, 3};
}

}  // namespace

Plan::Plan(const Collection& collection, Alphabet alphabet, const BuildOptions& options)
    : coding(collection, alphabet),
      metadata{alphabet, options.profile, {coding.symbol_counts(), {}}},
      sorter(options.sorter) {
    fm::Parameters& fm = metadata.fm;
    fm.wavelet_nodes = fm::shallowest_tree(fm.symbol_counts, metadata.storage());
    shape = fm::WaveletShape::from(fm.symbol_counts, fm.wavelet_nodes, metadata.storage()).value();
    const Density density = density_of(options.profile);
    fm.qgram_length =
        fm::QgramCoding::length_for(shape, alphabet, shape.rows() / density.rows_per_qgram);
    fm.sample_rate = options.sample_rate != 0 ? options.sample_rate : density.sample_rate;
}

}  // namespace suffice::building
