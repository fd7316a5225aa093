#include "engine/succinct/word_code.hpp"

#include <numeric>

namespace suffice::succinct {
namespace {

/// Row `length` of Pascal's triangle.
template <typename Number, unsigned length>
std::array<Number, length + 1> binomials() {
    std::array<Number, length + 1> row{1};
    for (unsigned above = 0; above < length; ++above) {
        for (unsigned ones = above + 1; ones > 0; --ones) row[ones] += row[ones - 1];
    }
    return row;
}

}  // namespace

template <typename Number, unsigned half>
WordCode::Split<Number, half>::Split() : half_strings(binomials<Number, half>()) {
    for (unsigned ones = 0; ones <= 2 * half; ++ones) {
        for (unsigned low_ones = 0; low_ones <= half; ++low_ones) {
            firsts[ones][low_ones] = strings[ones];
            if (low_ones > ones || ones - low_ones > half) continue;
            strings[ones] += half_strings[low_ones] * half_strings[ones - low_ones];
        }
    }
}

WordCode::WordCode() {
    for (std::size_t ones = 0; ones < widths_.size(); ++ones) {
        widths_[ones] = static_cast<std::uint8_t>(std::bit_width(words_.strings[ones] - 1));
    }
    std::exclusive_scan(halves_.half_strings.begin(), halves_.half_strings.end(),
                        first_piece_.begin(), 0U);
    std::array<std::uint16_t, Piece::size + 1> seen{};
    for (std::size_t bits = 0; bits < pieces_.size(); ++bits) {
        const unsigned ones = count_ones(bits);
        piece_numbers_[bits] = seen[ones]++;
        pieces_[first_piece_[ones] + piece_numbers_[bits]] = static_cast<std::uint16_t>(bits);
    }
}

const WordCode& WordCode::instance() {
    static const WordCode code;
    return code;
}

std::uint64_t WordCode::number_of(std::uint64_t word) const {
    const auto piece = [&](unsigned quarter) {
        const std::uint64_t bits = word >> quarter * Piece::size & low_bits(Piece::size);
        return Half{piece_numbers_[bits], count_ones(bits)};
    };
    const auto half = [&](Half low, Half high) {
        return Half{halves_.join(low, high), low.ones + high.ones};
    };
    return words_.join(half(piece(0), piece(1)), half(piece(2), piece(3)));
}

}  // namespace suffice::succinct
