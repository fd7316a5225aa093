#pragma once

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "engine/search/matching.hpp"
#include "engine/search/pattern.hpp"
#include "engine/text/letters.hpp"

namespace suffice::search {

/// Compares letters with the text along one diagonal: 64 at a time for dna. It knows nothing of
/// documents; the caller keeps each comparison inside the text.
class Comparer {
public:
    Comparer(const text::Letters& text, const Matching& matching)
        : text_(text), matching_(matching), is_dna_(text.alphabet() == Alphabet::dna) {}

    void set_letters(std::string_view letters);

    /// For dna: the starts at which the first 64 letters may have at most `limit` mismatches. Valid
    /// until the next call.
    [[nodiscard]] std::span<const Diagonal> sift(std::span<const Diagonal> starts,
                                                 std::uint32_t limit);

    /// The mismatches of all letters at `start`. Gives up with some value above `limit`.
    [[nodiscard]] std::uint32_t mismatches(Position start, std::uint32_t limit) const {
        std::uint32_t count = 0;
        if (is_dna_) {
            for (std::size_t at = 0; at < letters_.size() && count <= limit; at += 64) {
                count += succinct::count_ones(unmatched(bases_[at / 64], start + at) &
                                              succinct::low_bits_up_to_all(letters_.size() - at));
            }
            return count;
        }
        for (std::size_t at = 0; at < letters_.size() && count <= limit;) {
            for (const std::size_t end = std::min(letters_.size(), at + 8); at < end; ++at) {
                count += letter_matches(at, start + at) ? 0 : 1;
            }
        }
        return count;
    }

    /// How many letters from `offset` on match the text from `position` on, up to `limit`.
    [[nodiscard]] std::uint32_t matching_run(std::uint32_t offset, Position position,
                                             std::uint32_t limit) const {
        std::uint32_t run = 0;
        if (!is_dna_) {
            while (run < limit && letter_matches(offset + run, position + run)) ++run;
            return run;
        }
        for (; run < limit; run += 64) {
            const std::uint64_t places = unmatched(bases_from(offset + run), position + run);
            if (places != 0) return std::min(limit, run + std::countr_zero(places));
        }
        return limit;
    }

    /// Whether `span` of the letters matches the text from `position` on.
    [[nodiscard]] bool is_exact(Span span, Position position) const {
        return matching_run(span.first, position, span.size()) == span.size();
    }

private:
    /// For A, C, G and T: which of 64 letters match it.
    using Bases = std::array<std::uint64_t, 4>;

    [[nodiscard]] bool letter_matches(std::size_t offset, Position position) const {
        return matching_.matches(letters_[offset], symbols_[text_.letters()[position]]);
    }

    [[nodiscard]] Bases bases_from(std::uint32_t offset) const {
        Bases bases;
        for (std::size_t base = 0; base < bases.size(); ++base) {
            bases[base] = succinct::funnel(bases_[offset / 64][base], bases_[offset / 64 + 1][base],
                                           offset % 64);
        }
        return bases;
    }

    static std::uint64_t matched(const Bases& bases, text::BaseWord word) {
        const std::uint64_t if_low = bases[0] ^ ((bases[0] ^ bases[1]) & word.low);
        const std::uint64_t if_high = bases[2] ^ ((bases[2] ^ bases[3]) & word.low);
        return if_low ^ ((if_low ^ if_high) & word.high);
    }

    [[nodiscard]] std::uint64_t unmatched(const Bases& bases, Position position) const {
        return ~matched(bases, text_.dna().bases(position)) | text_.dna().unknowns(position);
    }

    const text::Letters& text_;
    const Matching& matching_;
    const text::SymbolTable& symbols_ = text::symbols_of(text_.alphabet());
    bool is_dna_;
    std::string_view letters_;
    boost::container::small_vector<Bases, 6> bases_;  ///< A short read needs no allocation.
    /// Apart from the input, whose loads would else wait for stores that wait for the text.
    std::vector<Diagonal> sifted_;
};

}  // namespace suffice::search
