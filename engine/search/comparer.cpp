#include "engine/search/comparer.hpp"

#include "engine/succinct/bursts.hpp"
#include "engine/succinct/cpu.hpp"

namespace suffice::search {
namespace {

/// For A, C, G and T or U: which of 64 letters are that base.
std::array<std::uint64_t, 4> plain_bases(const char* letters) {
    const auto* const bytes = reinterpret_cast<const std::uint8_t*>(letters);
    std::array<std::uint8_t, 64> is_base;
    for (std::size_t at = 0; at < is_base.size(); ++at) {  // vectorises
        const auto lower = static_cast<std::uint8_t>(bytes[at] | 0x20);
        is_base[at] = (((lower | 2) == 'c') | (lower == 'g') | ((lower | 1) == 'u')) ? 0xFF : 0;
    }
    // In ASCII, bits 2 and 1 of A, C, G and T or U are 00, 01, 11 and 10.
    const std::uint64_t plain = succinct::gather_bit(is_base.data(), 7);
    const std::uint64_t high = succinct::gather_bit(bytes, 2);
    const std::uint64_t low = succinct::gather_bit(bytes, 1);
    return {plain & ~high & ~low, plain & ~high & low, plain & high & low, plain & high & ~low};
}

/// As above, for the 64 letters from `first` on, or for as many as there are.
std::array<std::uint64_t, 4> plain_bases(std::string_view letters, std::size_t first) {
    if (letters.size() < 64) {
        std::array<char, 64> padded{};
        letters.copy(padded.data(), padded.size());
        return plain_bases(padded.data());
    }
    const std::size_t from = std::min(first, letters.size() - 64);
    auto bases = plain_bases(letters.data() + from);
    for (std::uint64_t& places : bases) places >>= first - from;
    return bases;
}

}  // namespace

void Comparer::set_letters(std::string_view letters) {
    letters_ = letters;
    if (!is_dna_) return;
    bases_.resize(letters.size() / 64 + 2);
    for (std::size_t first = 0; first < letters.size(); first += 64) {
        const std::string_view part = letters.substr(first, 64);
        Bases& bases = bases_[first / 64] = plain_bases(letters, first);
        const std::uint64_t plain = bases[0] | bases[1] | bases[2] | bases[3];
        for (std::uint64_t rest = ~plain & succinct::low_bits_up_to_all(part.size()); rest != 0;
             rest &= rest - 1) {
            const int at = std::countr_zero(rest);
            for (unsigned base = 0; base < 4; ++base) {
                bases[base] |= std::uint64_t{matching_.bases(part[at]) >> base & 1U} << at;
            }
        }
    }
}

std::span<const Diagonal> Comparer::sift(std::span<const Diagonal> starts, std::uint32_t limit) {
    if (sifted_.size() < starts.size()) sifted_.resize(starts.size());
    return std::span(sifted_).first(succinct::with_cpu_features([&, starts,
                                                                 sifted = sifted_.data()] {
        const text::PackedDna text = text_.dna();
        const Bases bases = bases_.front();
        const auto length = static_cast<std::uint32_t>(std::min<std::size_t>(letters_.size(), 64));
        const std::uint32_t needed = length - std::min(limit, length);
        std::size_t kept = 0;
        succinct::in_bursts(
            starts.size(), [&](std::size_t at) { text.prefetch_bases(starts[at], length); },
            [&](std::size_t at) {
                const Diagonal start = starts[at];
                sifted[kept] = start;
                kept += succinct::count_ones(matched(bases, text.bases(start, length))) >= needed
                            ? 1
                            : 0;
            });
        return kept;
    }));
}

}  // namespace suffice::search
