#include "engine/search/match_sorter.hpp"

#include <algorithm>
#include <utility>

#include "engine/succinct/bits.hpp"

namespace suffice::search {
namespace {

constexpr std::size_t few_matches = 24;

/// Quick if no match is far from its place.
void insertion_sort(std::vector<Match>& matches) {
    for (std::size_t next = 1; next < matches.size(); ++next) {
        const Match match = matches[next];
        std::size_t at = next;
        for (; at > 0 && match < matches[at - 1]; --at) matches[at] = matches[at - 1];
        matches[at] = match;
    }
}

}  // namespace

void MatchSorter::sort(std::vector<Match>& matches, text::Position text_size) {
    if (matches.size() <= few_matches) return insertion_sort(matches);

    const unsigned text_width = succinct::width_for(text_size);
    const unsigned shift =
        text_width - std::min(text_width, succinct::width_for(matches.size()) + 1);
    const auto bucket_of = [&](Match match) { return std::min(match.start(), text_size) >> shift; };
    bucket_starts_.assign((text_size >> shift) + 1, 0);
    for (const Match match : matches) ++bucket_starts_[bucket_of(match)];
    std::uint32_t start = 0;
    std::uint32_t largest = 0;
    for (std::uint32_t& bucket : bucket_starts_) {
        largest = std::max(largest, bucket);
        start += std::exchange(bucket, start);
    }
    spread_.resize(matches.size());
    for (const Match match : matches) spread_[bucket_starts_[bucket_of(match)]++] = match;
    matches.swap(spread_);

    if (largest > few_matches) {
        start = 0;
        for (const std::uint32_t end : bucket_starts_) {
            if (end - start > few_matches)
                std::sort(matches.begin() + start, matches.begin() + end);
            start = end;
        }
    }
    insertion_sort(matches);
}

}  // namespace suffice::search
