#include "engine/search/edit_scanner.hpp"

#include <algorithm>

namespace suffice::search {

inline int EditScanner::Block::advance(std::uint64_t equal, int change_above, unsigned last_row) {
    const auto up_above = static_cast<std::uint64_t>(change_above > 0);
    const auto down_above = static_cast<std::uint64_t>(change_above < 0);
    const std::uint64_t seeds = equal | down_above;
    const std::uint64_t same = (((seeds & rises) + rises) ^ rises) | seeds | falls;
    const std::uint64_t up = falls | ~(same | rises);
    const std::uint64_t down = same & rises;
    const int change =
        static_cast<int>(up >> last_row & 1) - static_cast<int>(down >> last_row & 1);
    const std::uint64_t up_before = up << 1 | up_above;
    rises = down << 1 | down_above | ~(same | up_before);
    falls = up_before & same;
    distance += change;
    return change;
}

void EditScanner::set_letters(std::string_view letters) {
    length_ = letters.size();
    blocks_.resize((length_ + 63) / 64);
    places_.assign(text::symbol_count(text_.alphabet()) * blocks_.size(), 0);
    for (std::size_t row = 0; row < length_; ++row) {
        for (const Symbol symbol : matching_.symbols(letters[length_ - 1 - row])) {
            places_[symbol * blocks_.size() + row / 64] |= std::uint64_t{1} << row % 64;
        }
    }
}

unsigned EditScanner::rows_in(std::size_t block) const {
    return static_cast<unsigned>(std::min<std::size_t>(64, length_ - 64 * block));
}

void EditScanner::scan(std::uint32_t errors, Position first, Position last, Position document_end,
                       std::vector<Match>& matches) {
    window_.resize(std::min(document_end, last - 1 + length_ + errors) - first);
    text_.read_in_document(first, window_);
    const auto earlier = static_cast<std::ptrdiff_t>(matches.size());
    if (blocks_.size() == 1) {
        scan_one_block(errors, first, last, matches);
    } else {
        scan_blocks(errors, first, last, matches);
    }
    std::reverse(matches.begin() + earlier, matches.end());
}

void EditScanner::scan_one_block(std::uint32_t errors, Position first, Position last,
                                 std::vector<Match>& matches) const {
    const unsigned rows = rows_in(0);
    Block block{.distance = rows};
    for (std::size_t at = window_.size(); at-- > 0;) {
        block.advance(places_[window_[at]], 0, rows - 1);
        if (block.distance <= errors && first + at < last) {
            matches.emplace_back(first + at, block.distance);
        }
    }
}

// Only the blocks from `top` to `bottom` are computed. Those below hold nothing within `errors`;
// from those above, the first row cannot be reached in time.
void EditScanner::scan_blocks(std::uint32_t errors, Position first, Position last,
                              std::vector<Match>& matches) {
    const std::size_t final_block = blocks_.size() - 1;
    std::size_t top = 0;
    std::size_t bottom = std::min<std::size_t>(errors / 64, final_block);
    for (std::size_t block = 0; block <= bottom; ++block) {
        blocks_[block] = {.distance = static_cast<std::int64_t>(64 * block + rows_in(block))};
    }
    for (std::size_t at = window_.size(); at-- > 0;) {
        if (64 * (top + 1) + 1 + at + errors < length_ && ++top > bottom) return;
        const std::uint64_t* equal = &places_[window_[at] * blocks_.size()];
        int change = top == 0 ? 0 : 1;
        for (std::size_t block = top; block <= bottom; ++block) {
            change = blocks_[block].advance(equal[block], change, rows_in(block) - 1);
        }
        const std::int64_t before = blocks_[bottom].distance - change;
        if (bottom < final_block && before <= errors) {
            ++bottom;
            blocks_[bottom] = {.distance = before + rows_in(bottom)};
            blocks_[bottom].advance(equal[bottom], change, rows_in(bottom) - 1);
        }
        while (bottom > top && blocks_[bottom].distance > std::int64_t{errors} + rows_in(bottom)) {
            --bottom;
        }
        if (bottom == final_block && blocks_[bottom].distance <= errors && first + at < last) {
            matches.emplace_back(first + at, blocks_[bottom].distance);
        }
    }
}

}  // namespace suffice::search
