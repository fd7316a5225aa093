#include "engine/fm/fm_index.hpp"

#include <algorithm>
#include <utility>

namespace suffice::fm {
namespace {

std::shared_ptr<const WaveletShape> checked_shape(const format::Container& container,
                                                  Alphabet alphabet, const Parameters& parameters,
                                                  Storage storage) {
    constexpr std::uint64_t max_count = std::uint64_t{1} << 44;  // sums cannot overflow
    const auto& counts = parameters.symbol_counts;
    auto shape = WaveletShape::from(counts, parameters.wavelet_nodes, storage);
    if (!shape || counts.size() != text::symbol_count(alphabet) || counts[text::terminator] == 0 ||
        std::ranges::max(counts) > max_count) {
        container.throw_damaged("section metadata describes no wavelet tree");
    }
    return std::make_shared<const WaveletShape>(std::move(*shape));
}

}  // namespace

FmIndex::FmIndex(format::Container& container, Alphabet alphabet, const Parameters& parameters,
                 Storage storage)
    : shape(checked_shape(container, alphabet, parameters, storage)),
      forward(container, forward_bwt_section, shape),
      qgrams(container, QgramCoding(*shape, alphabet, parameters.qgram_length)) {
    samples.rate = parameters.sample_rate;
    container.expect(samples.rate >= 1 && samples.rate <= max_sample_rate, "metadata");
    if (is_compact()) {
        sparse_samples = SparseSamples(container, *shape, samples.rate);
    } else {
        reverse = WaveletTree(container, reverse_bwt_section, shape);
        samples = Samples(container, shape->rows(), samples.rate);
    }
}

}  // namespace suffice::fm
