#include "engine/build/plan.hpp"

namespace suffice::building {

Plan::Plan(const Collection& collection, Alphabet alphabet, const BuildOptions& options)
    : coding(collection, alphabet),
      metadata{alphabet,
               options.profile,
               {coding.symbol_counts(), fm::shallowest_tree(coding.symbol_counts())}},
      shape(fm::WaveletShape::from(coding.symbol_counts(), metadata.fm.wavelet_nodes).value()),
      sorter(options.sorter) {
    constexpr std::uint32_t default_sample_rate = 3;
    // An entry takes about four bytes, so the table adds at most a byte, or a quarter, to a row.
    const std::uint64_t rows_per_qgram = is_full() ? 4 : 16;
    metadata.fm.qgram_length =
        fm::QgramCoding::length_for(shape, alphabet, shape.rows() / rows_per_qgram);
    metadata.fm.sample_rate = is_full() ? 1 : default_sample_rate;
    if (options.sample_rate != 0) metadata.fm.sample_rate = options.sample_rate;
}

}  // namespace suffice::building
