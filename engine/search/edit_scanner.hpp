#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "engine/search/matching.hpp"
#include "engine/search/pattern.hpp"
#include "engine/text/letters.hpp"

namespace suffice::search {

/// The edit distance at every start of a stretch of text, for any alphabet, length and number of
/// errors: Myers' bit-parallel algorithm in blocks of 64 letters, with Ukkonen's cut-off. It reads
/// text and letters backwards, so that each column ends at a start.
class EditScanner {
public:
    EditScanner(const text::Letters& text, const Matching& matching)
        : text_(text), matching_(matching) {}

    void set_letters(std::string_view letters);

    /// Appends, in order, the starts in [first, last) that are within `errors`. They lie in the
    /// document that ends at `document_end`.
    void scan(std::uint32_t errors, Position first, Position last, Position document_end,
              std::vector<Match>& matches);

private:
    struct Block {
        std::uint64_t rises = ~std::uint64_t{0};
        std::uint64_t falls = 0;
        std::int64_t distance = 0;  ///< In the block's last row.

        /// Moves on one column. Takes and gives the change along a row: above the block, and in
        /// its last row.
        int advance(std::uint64_t equal, int change_above, unsigned last_row);
    };

    [[nodiscard]] unsigned rows_in(std::size_t block) const;
    void scan_one_block(std::uint32_t errors, Position first, Position last,
                        std::vector<Match>& matches) const;
    void scan_blocks(std::uint32_t errors, Position first, Position last,
                     std::vector<Match>& matches);

    const text::Letters& text_;
    const Matching& matching_;
    std::size_t length_ = 0;
    std::vector<std::uint64_t> places_;  ///< By symbol and block: the letters that match.
    std::vector<Block> blocks_;
    std::vector<Symbol> window_;
};

}  // namespace suffice::search
