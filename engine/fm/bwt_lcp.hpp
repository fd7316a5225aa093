#pragma once

#include <cstdint>

#include "engine/fm/wavelet_tree.hpp"
#include "engine/sort/large_array.hpp"

namespace suffice::fm {

/// The lcp table, computed from the BWT alone (Beller, Gog, Ohlebusch and Schnattinger, 2013).
/// Takes one wavelet traversal a row, even in a damaged file, and keeps four bytes a row.
class BwtLcp {
public:
    explicit BwtLcp(const WaveletTree& bwt);

    [[nodiscard]] std::uint64_t operator[](Row row) const {
        return std::uint64_t{high_[row]} << 32 | low_[row];
    }

private:
    sort::LargeArray<std::uint32_t> low_;
    sort::LargeArray<std::uint16_t> high_;  ///< Takes no memory unless a value needs it.
};

}  // namespace suffice::fm
