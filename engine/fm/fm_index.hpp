#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "engine/fm/qgram_table.hpp"
#include "engine/fm/samples.hpp"
#include "engine/fm/sparse_samples.hpp"
#include "engine/fm/wavelet_tree.hpp"

namespace suffice::fm {

inline constexpr const char* forward_bwt_section = "bwt";
/// The BWT of the text with every document reversed.
inline constexpr const char* reverse_bwt_section = "reverse_bwt";

/// What the metadata record says of the FM-index.
struct Parameters {
    std::vector<std::uint64_t> symbol_counts;  ///< For each symbol of the alphabet.
    std::vector<NodeChildren> wavelet_nodes;
    std::uint32_t qgram_length = 0;
    std::uint32_t sample_rate = 0;
};

/// A view of the FM-index: bidirectional with octal trees, or compact with one compressed tree.
struct FmIndex {
    FmIndex(format::Container& container, Alphabet alphabet, const Parameters& parameters,
            Storage storage);

    [[nodiscard]] std::uint64_t rows() const { return shape->rows(); }
    [[nodiscard]] bool is_compact() const { return shape->is_compressed(); }

    std::shared_ptr<const WaveletShape> shape;
    WaveletTree forward;  ///< Extends a string to the left.
    WaveletTree reverse;  ///< Extends it to the right. A compact index has none: do not use it.
    QgramTable qgrams;
    Samples samples;               ///< In a compact index, only the rate.
    SparseSamples sparse_samples;  ///< Only in a compact index.
};

}  // namespace suffice::fm
