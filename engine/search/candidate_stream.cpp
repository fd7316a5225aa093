#include "engine/search/candidate_stream.hpp"

#include <algorithm>

#include "engine/succinct/bursts.hpp"

namespace suffice::search {

void CandidateStream::begin(std::span<const Lead> leads) {
    leads_ = leads;
    rows_done_ = size_ = taken_ = 0;
}

std::span<Diagonal> CandidateStream::take(std::uint64_t count, std::uint32_t offset) {
    top_up();
    const auto taken = std::span(candidates_).subspan(taken_, std::min(count, size_ - taken_));

    taken_ += taken.size();

    // The verifier fetches ahead within what it takes, but most patterns take only a few.
    if (fetched_ < taken_ + succinct::burst_size / 2) {
        const std::size_t end = std::min(taken_ + 2 * succinct::burst_size, size_);
        fetched_ = std::max(fetched_, taken_ - std::min(taken.size(), succinct::burst_size));
        for (; fetched_ < end; ++fetched_) text_.prefetch_span(candidates_[fetched_] + offset);
    }
    return taken;
}

void CandidateStream::refill() {
    constexpr std::uint64_t batch_rows = 4096;
    const std::span<const Lead> leads = leads_;
    ranges_.clear();
    size_ = taken_ = fetched_ = 0;
    while (!leads_.empty() && size_ < batch_rows) {
        const fm::Rows rows = leads_.front().rows;
        const fm::Row first = rows.first + rows_done_;
        const std::uint64_t count = std::min(rows.last - first, batch_rows - size_);
        ranges_.push_back({first, first + count});
        size_ += count;
        rows_done_ += count;
        if (rows_done_ == rows.size()) {
            leads_ = leads_.subspan(1);
            rows_done_ = 0;
        }
    }
    positions_.resize(std::max(positions_.size(), size_));
    candidates_.resize(positions_.size());
    locator_.locate(ranges_, std::span(positions_).first(size_));

    std::size_t at = 0;
    for (std::size_t number = 0; number < ranges_.size(); ++number) {
        const Diagonal offset = leads[number].offset;
        for (const std::size_t end = at + ranges_[number].size(); at < end; ++at) {
            candidates_[at] = static_cast<Diagonal>(positions_[at]) - offset;
        }
    }
}

}  // namespace suffice::search
