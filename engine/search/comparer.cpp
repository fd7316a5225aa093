#include "engine/search/comparer.hpp"

#include "engine/succinct/bursts.hpp"
#include "engine/succinct/cpu.hpp"

namespace suffice::search {
namespace {

using Block = std::array<std::uint8_t, 64>;

/// Matching::bases for A, C, G, T and U, and 0 for the rest: a loop that vectorises.
Block plain_bases(const Block& letters) {
    Block sets;
    for (std::size_t at = 0; at < letters.size(); ++at) {
        const auto lower = static_cast<std::uint8_t>(letters[at] | 0x20);
        sets[at] = static_cast<std::uint8_t>((lower == 'a' ? 1 : 0) | (lower == 'c' ? 2 : 0) |
                                             (lower == 'g' ? 4 : 0) | ((lower | 1) == 'u' ? 8 : 0));
    }
    return sets;
}

}  // namespace

void Comparer::set_letters(std::string_view letters) {
    letters_ = letters;
    if (!is_dna_) return;
    bases_.resize(letters.size() / 64 + 2);
    for (std::size_t first = 0; first < letters.size(); first += 64) {
        const std::string_view part = letters.substr(first, 64);
        Block block{};
        std::memcpy(block.data(), part.data(), part.size());
        block = plain_bases(block);
        Bases& bases = bases_[first / 64];
        for (unsigned base = 0; base < 4; ++base)
            bases[base] = succinct::gather_bit(block.data(), base);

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

std::span<Diagonal> Comparer::sift(std::span<Diagonal> starts, std::uint32_t limit) const {
    return starts.first(succinct::with_cpu_features([&] {
        const text::PackedDna text = text_.dna();
        const Bases bases = bases_.front();
        const auto length = static_cast<std::uint32_t>(std::min<std::size_t>(letters_.size(), 64));
        const std::uint32_t needed = length - std::min(limit, length);
        std::size_t kept = 0;
        succinct::in_bursts(
            starts.size(), [&](std::size_t at) { text.prefetch_bases(starts[at]); },
            [&](std::size_t at) {
                const Diagonal start = starts[at];
                starts[kept] = start;
                kept += succinct::count_ones(matched(bases, text.bases(start))) >= needed ? 1 : 0;
            });
        return kept;
    }));
}

}  // namespace suffice::search
