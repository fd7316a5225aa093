#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "engine/succinct/bits.hpp"
#include "engine/text/alphabet.hpp"
#include "engine/text/letter_source.hpp"
#include "format/container.hpp"
#include "format/container_writer.hpp"

namespace suffice::text {

/// 64 symbols as bit planes. A, C, G and T are high:low 00, 01, 10 and 11. Where `unknown` is set,
/// `low` tells N (1) from a terminator (0).
struct DnaWord {
    std::uint64_t low = 0;
    std::uint64_t high = 0;
    std::uint64_t unknown = 0;
};

/// A DnaWord without its third plane: a terminator passes for A, and N for C.
struct BaseWord {
    std::uint64_t low = 0;
    std::uint64_t high = 0;
};

/// A view of a dna text in three bits a symbol, laid out for comparing 64 symbols at once. The
/// third plane lies apart, since a filter can do without it and then touches a third less memory.
class PackedDna {
public:
    PackedDna() = default;
    PackedDna(format::Container& container, std::uint64_t size);
    /// Each array has words_for(size) elements.
    PackedDna(const BaseWord* bases, const std::uint64_t* unknowns, std::uint64_t size)
        : bases_(bases), unknowns_(unknowns), size_(size) {}

    /// One more than the text's end needs, since a window reads two words.
    static std::uint64_t words_for(std::uint64_t size) { return size / 64 + 2; }

    /// The 64 symbols from `position` on. Terminators stand past the text's end.
    [[nodiscard]] DnaWord window(Position position) const {
        const BaseWord known = bases(position);
        return {known.low, known.high, unknowns(position)};
    }

    /// Only the first `count` symbols are right, from 1 to 64. Fewer often save a cache line.
    [[nodiscard]] BaseWord bases(Position position, unsigned count = 64) const {
        position = std::min(position, size_);
        const BaseWord& first = bases_[position / 64];
        const BaseWord& last = bases_[(position + count - 1) / 64];
        const auto shift = static_cast<unsigned>(position % 64);
        return {succinct::funnel(first.low, last.low, shift),
                succinct::funnel(first.high, last.high, shift)};
    }

    [[nodiscard]] std::uint64_t unknowns(Position position) const {
        position = std::min(position, size_);
        return succinct::funnel(unknowns_[position / 64], unknowns_[position / 64 + 1],
                                position % 64);
    }

    /// Whether [first, last) holds only A, C, G and T.
    [[nodiscard]] bool all_known(Position first, Position last) const {
        for (; first < last; first += 64) {
            if ((unknowns(first) & succinct::low_bits_up_to_all(last - first)) != 0) return false;
        }
        return true;
    }

    [[nodiscard]] Symbol operator[](Position position) const {
        position = std::min(position, size_);
        const BaseWord known = bases_[position / 64];
        const std::uint64_t at = position % 64;
        return static_cast<std::uint8_t>(symbols_of_bits(known.low >> at & 1, known.high >> at & 1,
                                                         unknowns_[position / 64] >> at & 1));
    }

    /// The 64 symbols from `position` on, a byte each.
    [[nodiscard]] std::array<std::uint8_t, 64> unpack(Position position) const;

    /// Fetches what bases() reads.
    void prefetch_bases(Position position, unsigned count = 64) const {
        succinct::prefetch(bases_, position / 64 * sizeof(BaseWord));
        succinct::prefetch(bases_, (position + count - 1) / 64 * sizeof(BaseWord));
    }
    void prefetch_unknowns(Position position) const {
        succinct::prefetch(unknowns_, position / 64 * sizeof(std::uint64_t));
    }

private:
    /// Works on each byte of its arguments, which is 0 or 1.
    static constexpr std::uint64_t symbols_of_bits(std::uint64_t low, std::uint64_t high,
                                                   std::uint64_t unknown) {
        static_assert(dna::a == 1 && dna::c == 2 && dna::g == 3 && dna::n == 4 && dna::t == 5);
        return (unknown ^ 0x0101010101010101) + low + 2 * high + (low & high) +
               3 * (low & unknown & ~high);
    }

    const BaseWord* bases_ = nullptr;
    const std::uint64_t* unknowns_ = nullptr;
    std::uint64_t size_ = 0;
};

/// At most 64 symbols, and terminators after them.
DnaWord pack_dna(std::span<const Symbol> symbols);

/// `starts` is DocumentList::starts().
void write_packed_dna(format::ContainerWriter& container, const LetterSource& letters,
                      std::span<const Position> starts);

}  // namespace suffice::text
