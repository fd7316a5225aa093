#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "engine/fm/qgram_table.hpp"
#include "engine/fm/samples.hpp"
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

/// A view of the bidirectional FM-index.
struct FmIndex {
    FmIndex(format::Container& container, Alphabet alphabet, const Parameters& parameters);

    [[nodiscard]] std::uint64_t rows() const { return shape->rows(); }

    std::shared_ptr<const WaveletShape> shape;
    WaveletTree forward;  ///< Extends a string to the left.
    WaveletTree reverse;  ///< Extends it to the right.
    QgramTable qgrams;
    Samples samples;
};

}  // namespace suffice::fm
