#include "engine/build/coded_text.hpp"

#include <algorithm>
#include <string>

namespace suffice::building {

using text::Position;

template <typename Code>
void CodedText::read(Position first, std::span<Code> codes) const {
    std::string letters;
    auto next = std::ranges::upper_bound(starts(), first);
    for (; !codes.empty(); first += letters.size(), codes = codes.subspan(letters.size())) {
        letters.resize(std::min(codes.size(), text::LetterSource::piece_size));
        collection_.letters.read(first, letters);
        if (direction_ == Direction::reverse) read_reversed(first, letters, next);
        coding_.encode(letters, codes.data());
        for (; next != starts().end() && *next <= first + letters.size(); ++next) {
            codes[*next - 1 - first] = 0;
        }
    }
}

// `letters` holds the forward text at `first`, and `next` is the first start after it. Only the
// documents that reach beyond `letters` need another read.
void CodedText::read_reversed(Position first, std::span<char> letters, Start next) const {
    for (const Position last = first + letters.size(); next != starts().end() && next[-1] < last;
         ++next) {
        const Position start = next[-1];
        const Position end = *next - 1;
        const Position from = std::max(start, first);
        const Position to = std::min(end, last);
        const std::span<char> part = letters.subspan(from - first, to - from);
        if (from != start || to != end) collection_.letters.read(start + end - to, part);
        std::ranges::reverse(part);
    }
}

template void CodedText::read(Position, std::span<std::uint8_t>) const;
template void CodedText::read(Position, std::span<std::uint16_t>) const;

}  // namespace suffice::building
