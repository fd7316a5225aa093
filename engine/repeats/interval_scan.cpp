#include "engine/repeats/interval_scan.hpp"

#include <span>

namespace suffice::repeats {
namespace {

/// The first index from `at` on with a byte of `least` or more, or the size.
std::size_t find_at_least(std::span<const std::uint8_t> bytes, std::size_t at, std::uint8_t least) {
    constexpr std::size_t stretch = 64;  // A fixed length vectorises.
    for (; at < bytes.size(); ++at) {
        for (; at % stretch == 0 && at + stretch < bytes.size(); at += stretch) {
            std::uint8_t most = 0;
            for (std::size_t next = 0; next < stretch; ++next) {
                most = std::max(most, bytes[at + next]);
            }
            if (most >= least) break;
        }
        if (bytes[at] >= least) return at;
    }
    return bytes.size();
}

}  // namespace

Row IntervalScan::next_sharing(Row row, std::uint64_t length) const {
    const auto capped = tables_.capped_lcp();
    const auto least =
        static_cast<std::uint8_t>(std::min<std::uint64_t>(length, succinct::ByteTable::escape));
    while ((row = find_at_least(capped, row, least)) < capped.size()) {
        if (unknown_.rows().first <= row && row < unknown_.rows().last) {
            row = unknown_.rows().last;
        } else if (shared(row) >= length) {
            break;
        } else {
            ++row;
        }
    }
    return row;
}

}  // namespace suffice::repeats
