#include "engine/succinct/bit_vector.hpp"

namespace suffice::succinct {

BitVector::BitVector(format::Container& container, std::string_view name, std::uint64_t size)
    : size_(size) {
    const auto lines = container.claim_array<BitLine>(name);
    container.expect(lines.size() == size / BitLine::size + 1, name);
    lines_ = lines.data();
}

void write_bit_vector(format::ContainerWriter& container, std::string_view name,
                      std::span<const std::uint64_t> words, std::uint64_t size) {
    const std::uint64_t line_count = size / BitLine::size + 1;
    container.begin(name, 8 * sizeof(BitLine));
    std::uint64_t before_line = 0;
    std::size_t next = 0;
    for (std::uint64_t number = 0; number < line_count; ++number) {
        BitLine line{.counts = before_line << BitLine::line_count_shift};
        std::uint64_t in_line = 0;
        for (std::size_t word = 0; word < line.words.size(); ++word, ++next) {
            if (word > 0 && word % 2 == 0) {
                line.counts |= in_line << ((word / 2 - 1) * BitLine::pair_count_width);
            }
            line.words[word] = next < words.size() ? words[next] : 0;
            in_line += count_ones(line.words[word]);
        }
        before_line += in_line;
        container.append(std::as_bytes(std::span(&line, 1)));
    }
    container.end(line_count);
}

}  // namespace suffice::succinct
