#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "engine/text/alphabet.hpp"

namespace suffice::search {

/// The starts [first, last) in the text.
struct Stretch {
    text::Position first = 0;
    text::Position last = 0;
};

/// A superset of some starts, in one bit per 64 positions however many they are.
class StartSet {
public:
    /// Makes the set empty, or full.
    void reset(std::uint64_t text_size, bool full);
    void add(Stretch stretch);
    /// The first stretch of the set at or after `from`, of at most `max_size` starts.
    [[nodiscard]] std::optional<Stretch> next(text::Position from, std::uint64_t max_size) const;

private:
    static constexpr std::uint64_t block_size = 64;

    [[nodiscard]] bool has_block(std::uint64_t block) const {
        return (words_[block / 64] >> block % 64 & 1) != 0;
    }

    std::uint64_t text_size_ = 0;
    std::vector<std::uint64_t> words_;
};

}  // namespace suffice::search
