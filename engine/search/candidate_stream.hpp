#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/fm/locator.hpp"
#include "engine/search/explorer.hpp"

namespace suffice::search {

/// The candidates of a list of leads, in order. They are located a few thousand at a time,
/// whichever patterns they belong to, and their text is fetched before they are handed out.
class CandidateStream {
public:
    explicit CandidateStream(const Target& target) : text_(target.text), locator_(target.fm) {}

    /// The leads must stay alive until the next call.
    void begin(std::span<const Lead> leads);

    /// The next candidates, which the caller may overwrite: at least one, and at most `count`.
    /// The text that is fetched is `offset` symbols after each.
    std::span<Diagonal> take(std::uint64_t count, std::uint32_t offset);

    /// Locates more candidates if all have been taken, and returns those; else returns none.
    std::span<const Diagonal> top_up() {
        if (taken_ < size_) return {};
        refill();
        return std::span(candidates_).first(size_);
    }

private:
    void refill();

    const text::StoredText& text_;
    fm::Locator locator_;
    std::span<const Lead> leads_;  ///< Those not yet located whole.
    std::uint64_t rows_done_ = 0;  ///< Of the first of them.

    std::vector<fm::Rows> ranges_;
    std::vector<Position> positions_;
    std::vector<Diagonal> candidates_;
    std::size_t size_ = 0;
    std::size_t taken_ = 0;
    std::size_t fetched_ = 0;
};

}  // namespace suffice::search
