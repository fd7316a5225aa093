#include "engine/repeats/query_text.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "engine/succinct/cpu.hpp"

namespace suffice::repeats {
namespace {

constexpr std::uint64_t word_letters = sizeof(std::uint64_t);

/// Bits 0 and 1 number a base as DnaWord does, and bit 2 marks any other letter. Arithmetic in
/// place of a table, so that a loop of these vectorises.
constexpr std::uint8_t base_code(char letter) {
    const auto upper = static_cast<std::uint8_t>(letter & ~0x20);
    const auto is = [upper](std::uint8_t base) { return static_cast<std::uint8_t>(upper == base); };
    return static_cast<std::uint8_t>(4 - 4 * is('A') - 3 * is('C') - 2 * is('G') - is('T') -
                                     is('U'));
}

}  // namespace

QueryText::QueryText(Alphabet alphabet, std::span<const std::string_view> queries,
                     StrandChoice choice)
    : alphabet_(alphabet), symbols_(text::symbols_of(alphabet)) {
    std::size_t size = 0;
    for (const std::string_view query : queries) size += query.size();
    letters_.reserve(choice.forward && choice.reverse ? 2 * size : size);
    for (std::size_t query = 0; query < queries.size(); ++query) {
        for (const bool is_reverse : {false, true}) {
            if (!(is_reverse ? choice.reverse : choice.forward)) continue;
            const std::size_t start = letters_.size();
            letters_ += queries[query];
            if (is_reverse) text::reverse_complement(queries[query], &letters_[start]);
            strands_.push_back({query, is_reverse, start, letters_.size()});
        }
    }
    if (alphabet == Alphabet::dna) {
        succinct::with_cpu_features([this] { pack_dna(); });
    } else if (alphabet == Alphabet::protein) {
        for (char& letter : letters_) {
            if (!text::can_match(alphabet, symbols_[letter])) letter = '\0';
        }
    }
}

void QueryText::pack_dna() {
    words_.resize(letters_.size() / 64 + 2);
    std::array<std::uint8_t, 64> codes{};
    for (std::size_t first = 0; first < letters_.size(); first += codes.size()) {
        const std::string_view piece = letters().substr(first, codes.size());
        std::ranges::transform(piece, codes.begin(), base_code);
        words_[first / 64] = {succinct::gather_bit(codes.data(), 0),
                              succinct::gather_bit(codes.data(), 1),
                              succinct::gather_bit(codes.data(), 2)};
    }
}

/// A bit for each of the next 64 letters that does not match.
inline std::uint64_t QueryText::dna_mismatches(const text::StoredText& text, std::uint64_t offset,
                                               Position position) const {
    const text::DnaWord theirs = text.dna().window(position);
    const text::DnaWord& ours = words_[offset / 64];
    const text::DnaWord& next = words_[offset / 64 + 1];
    const auto shift = static_cast<unsigned>(offset % 64);
    return (succinct::funnel(ours.low, next.low, shift) ^ theirs.low) |
           (succinct::funnel(ours.high, next.high, shift) ^ theirs.high) |
           succinct::funnel(ours.unknown, next.unknown, shift) | theirs.unknown;
}

/// Whether eight letters surely match: they are the same bytes, and none is a zero, which may be a
/// terminator or unknown.
inline bool QueryText::word_matches(const text::StoredText& text, std::uint64_t offset,
                                    Position position) const {
    constexpr std::uint64_t lows = 0x0101010101010101;
    if (position + word_letters > text.size()) return false;
    const std::uint64_t word = succinct::load_word(&letters_[offset]);
    return word == succinct::load_word(&text.letters()[position]) &&
           ((word - lows) & ~word & lows << 7) == 0;
}

std::uint64_t QueryText::match_right(const text::StoredText& text, std::uint64_t offset,
                                     Position position, std::uint64_t limit) const {
    std::uint64_t length = 0;
    if (alphabet_ == Alphabet::dna) {
        for (; length < limit; length += 64) {
            const std::uint64_t bits = dna_mismatches(text, offset + length, position + length);
            if (bits != 0) return std::min(limit, length + std::countr_zero(bits));
        }
        return limit;
    }
    while (length + word_letters <= limit &&
           word_matches(text, offset + length, position + length)) {
        length += word_letters;
    }
    while (length < limit && letter_matches(text, offset + length, position + length)) ++length;
    return length;
}

std::uint64_t QueryText::match_left(const text::StoredText& text, std::uint64_t offset,
                                    Position position, std::uint64_t limit) const {
    limit = std::min(limit, position);
    std::uint64_t length = 0;
    if (alphabet_ == Alphabet::dna) {
        while (length < limit) {
            const std::uint64_t step = std::min<std::uint64_t>(64, limit - length);
            const std::uint64_t back = length + step;
            const std::uint64_t bits = dna_mismatches(text, offset - back, position - back)
                                       << (64 - step);
            if (bits != 0) return length + std::countl_zero(bits);
            length = back;
        }
        return limit;
    }
    for (std::uint64_t back = word_letters;
         back <= limit && word_matches(text, offset - back, position - back);
         back += word_letters) {
        length = back;
    }
    while (length < limit && letter_matches(text, offset - length - 1, position - length - 1)) {
        ++length;
    }
    return length;
}

}  // namespace suffice::repeats
