#include "engine/repeats/unknown_letters.hpp"

#include <bit>

namespace suffice::repeats {

UnknownLetters::UnknownLetters(const Source& source) : text_(source.text) {
    if (text_.alphabet() == Alphabet::bytes) return;
    rows_ = source.fm.shape->rows_of(text::unknown_symbol(text_.alphabet()));
    if (rows_.empty()) return;
    next_.assign(text_.size() / bucket_size + 2, text_.size());
    for (std::size_t bucket = next_.size() - 1; bucket-- > 0;) {
        next_[bucket] = next_from(bucket * bucket_size);
    }
}

/// Scans the rest of the position's bucket, and asks the table beyond it.
Position UnknownLetters::next_from(Position position) const {
    const std::uint64_t next_bucket = position / bucket_size + 1;
    const Position end = next_bucket * bucket_size;
    if (text_.alphabet() == Alphabet::dna) {
        for (; position < end; position += 64) {
            const text::DnaWord word = text_.dna().window(position);
            const std::uint64_t unknown = word.unknown & word.low;
            if (unknown != 0) return position + std::countr_zero(unknown);
        }
    } else {
        for (; position < end; ++position) {
            if (text_[position] == text::unknown_symbol(text_.alphabet())) return position;
        }
    }
    return next_[next_bucket];
}

}  // namespace suffice::repeats
