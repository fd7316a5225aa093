#include "engine/text/packed_dna.hpp"

#include <vector>

namespace suffice::text {
namespace {

/// By symbol: its bits in the planes low, high and unknown.
constexpr std::array<std::uint8_t, 6> bits_of = {0b100, 0b000, 0b001, 0b010, 0b101, 0b011};

}  // namespace

PackedDna::PackedDna(format::Container& container, std::uint64_t size) : size_(size) {
    const auto bases = container.claim_array<BaseWord>("text");
    const auto unknowns = container.claim_array<std::uint64_t>("text.unknown");
    container.expect(bases.size() == words_for(size) && unknowns.size() == bases.size(), "text");
    bases_ = bases.data();
    unknowns_ = unknowns.data();
}

DnaWord pack_dna(std::span<const Symbol> symbols) {
    std::array<std::uint8_t, 64> bits;
    bits.fill(bits_of[terminator]);
    for (std::size_t at = 0; at < symbols.size(); ++at) bits[at] = bits_of[symbols[at]];
    return {succinct::gather_bit(bits.data(), 0), succinct::gather_bit(bits.data(), 1),
            succinct::gather_bit(bits.data(), 2)};
}

std::array<std::uint8_t, 64> PackedDna::unpack(Position position) const {
    static constexpr auto bytes_of_bits = [] {
        std::array<std::uint64_t, 256> table{};
        for (std::size_t bits = 1; bits < table.size(); ++bits)
            table[bits] = table[bits / 2] << 8 | bits % 2;
        return table;
    }();
    const DnaWord word = window(position);
    std::array<std::uint64_t, 8> symbols;
    for (std::size_t part = 0; part < symbols.size(); ++part) {
        const auto spread = [&](std::uint64_t plane) {
            return bytes_of_bits[plane >> 8 * part & 0xFF];
        };
        symbols[part] = symbols_of_bits(spread(word.low), spread(word.high), spread(word.unknown));
    }
    return std::bit_cast<std::array<std::uint8_t, 64>>(symbols);
}

void write_packed_dna(format::ContainerWriter& container, const LetterSource& letters,
                      std::span<const Position> starts) {
    const SymbolTable& symbols = symbols_of(Alphabet::dna);
    const std::uint64_t word_count = PackedDna::words_for(letters.size());
    auto next_start = starts.begin() + 1;

    std::vector<std::uint64_t> unknowns(word_count);
    container.begin("text", 8 * sizeof(BaseWord));
    const auto put_word = [&](Position first, std::string_view part) {
        std::array<std::uint8_t, 64> bits;
        bits.fill(bits_of[terminator]);
        for (std::size_t at = 0; at < part.size(); ++at) bits[at] = bits_of[symbols[part[at]]];
        for (; next_start != starts.end() && *next_start <= first + 64; ++next_start) {
            bits[*next_start - 1 - first] = bits_of[terminator];
        }
        const BaseWord word{succinct::gather_bit(bits.data(), 0),
                            succinct::gather_bit(bits.data(), 1)};
        unknowns[first / 64] = succinct::gather_bit(bits.data(), 2);
        container.append(std::as_bytes(std::span(&word, 1)));
    };
    Position next = 0;
    letters.for_each_piece([&](Position first, std::string_view piece) {
        for (; next < first + piece.size(); next += 64)
            put_word(next, piece.substr(next - first, 64));
    });
    for (; next < word_count * 64; next += 64) put_word(next, {});
    container.end(word_count);
    container.write("text.unknown", unknowns);
}

}  // namespace suffice::text
