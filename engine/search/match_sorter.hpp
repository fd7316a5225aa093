#pragma once

#include <cstdint>
#include <vector>

#include "engine/search/pattern.hpp"

namespace suffice::search {

/// Sorts in linear time where matches are spread over the text, as a repeat's are, and in
/// O(n log n) elsewhere. Keeps scratch memory.
class MatchSorter {
public:
    /// Takes fewer than 2^32 matches.
    void sort(std::vector<Match>& matches, text::Position text_size);

private:
    std::vector<std::uint32_t> bucket_starts_;
    std::vector<Match> spread_;
};

}  // namespace suffice::search
