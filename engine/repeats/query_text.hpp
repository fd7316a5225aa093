#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/repeats/source.hpp"

namespace suffice::repeats {

struct StrandChoice {
    bool forward = true;
    bool reverse = false;
};

/// One strand of one query: the offsets [start, end) of a QueryText.
struct QueryStrand {
    std::size_t query = 0;
    bool is_reverse = false;
    std::uint64_t start = 0;
    std::uint64_t end = 0;

    /// Where a span of this strand starts in the query as it was given.
    [[nodiscard]] std::uint64_t query_start(std::uint64_t offset, std::uint64_t length) const {
        return is_reverse ? end - offset - length : offset - start;
    }
};

/// The strands of a batch of queries, end to end, so that short reads and whole genomes are cut
/// into like pieces of work. Compares itself with the text a word at a time.
class QueryText {
public:
    QueryText(Alphabet alphabet, std::span<const std::string_view> queries, StrandChoice choice);

    [[nodiscard]] std::string_view letters() const { return letters_; }
    /// By query, the forward strand first.
    [[nodiscard]] std::span<const QueryStrand> strands() const { return strands_; }

    /// The symbol at an offset, or `unmatchable`.
    [[nodiscard]] Symbol operator[](std::uint64_t offset) const {
        const Symbol symbol = symbols_[letters_[offset]];
        return text::can_match(alphabet_, symbol) ? symbol : unmatchable;
    }

    /// How many letters from `offset` on match the text from `position` on. `limit` is the most,
    /// and keeps the comparison inside the strand.
    [[nodiscard]] std::uint64_t match_right(const text::StoredText& text, std::uint64_t offset,
                                            Position position, std::uint64_t limit) const;
    /// The same for the letters before `offset` and `position`.
    [[nodiscard]] std::uint64_t match_left(const text::StoredText& text, std::uint64_t offset,
                                           Position position, std::uint64_t limit) const;

private:
    void pack_dna();
    [[nodiscard]] std::uint64_t dna_mismatches(const text::StoredText& text, std::uint64_t offset,
                                               Position position) const;
    [[nodiscard]] bool word_matches(const text::StoredText& text, std::uint64_t offset,
                                    Position position) const;
    [[nodiscard]] bool letter_matches(const text::StoredText& text, std::uint64_t offset,
                                      Position position) const {
        const Symbol symbol = (*this)[offset];
        return symbol != unmatchable && symbol == text[position];
    }

    Alphabet alphabet_;
    const text::SymbolTable& symbols_;
    std::string letters_;  ///< In protein, a zero stands for each unknown letter.
    std::vector<QueryStrand> strands_;
    std::vector<text::DnaWord> words_;
};

}  // namespace suffice::repeats
