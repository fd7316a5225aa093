#include "engine/succinct/compressed_bits.hpp"

#include <algorithm>

#include "engine/succinct/bursts.hpp"
#include "engine/succinct/cpu.hpp"

namespace suffice::succinct {
namespace {

/// For the counts of ones of two words: their sum, and above it the width of both words' numbers.
struct PairSums {
    static constexpr unsigned pair_width = 2 * BitBlock::ones_width;

    PairSums() {
        const WordCode& code = WordCode::instance();
        for (std::uint32_t pair = 0; pair < sums.size(); ++pair) {
            const std::uint32_t one = pair % 64;
            const std::uint32_t other = pair / 64;
            sums[pair] = (code.width(one) + code.width(other)) << 16 | (one + other);
        }
    }

    /// Over the first `count` of eight fields.
    [[nodiscard]] std::uint32_t over(std::uint64_t fields, std::uint64_t count) const {
        fields &= low_bits(count * BitBlock::ones_width);
        std::uint32_t sum = 0;
#pragma GCC unroll 4
        for (unsigned pair = 0; pair < 4; ++pair) {
            sum += sums[fields >> pair * pair_width & low_bits(pair_width)];
        }
        return sum;
    }

    std::array<std::uint32_t, 1 << pair_width> sums{};
};

const PairSums& pair_sums() {
    static const PairSums sums;
    return sums;
}

}  // namespace

/// The stages of one read(). Each adds what it knows to the pieces, and lists what is left to do.
class CompressedBits::Batch {
public:
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): the lists start empty.
    explicit Batch(std::span<Piece> pieces) : pieces_(pieces.data()) {}

    void read_directory(const CompressedBits bits, std::span<const std::uint64_t> indexes) {
        std::size_t plain = 0;
        std::size_t coded = 0;
        const auto fetch = [&](std::size_t at) {
            prefetch(bits.blocks_, indexes[at] / BitBlock::size * sizeof(BitBlock));
        };
        in_bursts(indexes.size(), fetch, [&](std::size_t at) {
            const std::uint64_t index = std::min(indexes[at], bits.size_);
            const BitBlock block = bits.blocks_[index / BitBlock::size];
            const BitGroup& group = bits.groups_[index / BitBlock::size / BitBlock::per_group];
            const auto slot = static_cast<std::uint32_t>(at);
            const auto first =
                static_cast<std::uint32_t>(index % BitBlock::size & ~(Piece::size - 1));
            const std::uint64_t full = 0 - std::uint64_t{block.kind() == BitBlock::all_ones};
            pieces_[at] = {group.ones + block.ones + (first & full), full & low_bits(Piece::size)};
            plain_[plain] = {group.plain_blocks + block.place(), slot, first};
            plain += std::size_t{block.kind() == BitBlock::plain};
            coded_[coded] = {group.code_bytes + block.place(), slot, first};
            coded += std::size_t{block.kind() == BitBlock::coded};
        });
        plain_count_ = plain;
        coded_count_ = coded;
    }

    /// Counts from the block's middle, forwards or backwards: one cache line.
    void read_plain(std::span<const BitBlock::Words> blocks) {
        const auto fetch = [&](std::size_t at) {
            Visit& visit = plain_[at];
            visit.place = std::min(visit.place, blocks.size() - 1);
            prefetch(&blocks[visit.place], visit.first / 8);
        };
        in_bursts(plain_count_, fetch, [&](std::size_t at) {
            const Visit visit = plain_[at];
            const std::uint64_t* half = &blocks[visit.place][std::size_t{visit.first} / 512 * 8];
            std::array<std::uint32_t, 8> before;
            std::uint32_t total = 0;
#pragma GCC unroll 8
            for (std::size_t word = 0; word < before.size(); ++word) {
                before[word] = total;
                total += count_ones(half[word]);
            }
            const std::uint64_t word = visit.first / 64 % 8;
            Piece& piece = pieces_[visit.at];
            piece.ones_before += before[word] +
                                 count_ones(half[word] & low_bits(visit.first % 64)) -
                                 (total & ~spread_bit(visit.first, 9));
            piece.bits = half[word] >> visit.first % 64 & low_bits(Piece::size);
        });
    }

    void read_coded(std::span<const std::byte> codes) {
        if (coded_count_ == 0) return;
        const PairSums& pairs = pair_sums();
        const auto fetch = [&](std::size_t at) {
            Visit& visit = coded_[at];
            visit.place = std::min(visit.place, codes.size() - BitBlock::code_padding);
            prefetch(codes.data(), visit.place);
            prefetch(codes.data(), visit.place + 16);
        };
        std::size_t count = 0;
        in_bursts(coded_count_, fetch, [&](std::size_t at) {
            count += read_header(codes.data(), pairs, coded_[at], words_[count]);
        });
        decode_words(codes.data(), count);
    }

private:
    struct Visit {
        std::uint64_t place;
        std::uint32_t at;     ///< In the batch.
        std::uint32_t first;  ///< The piece's first bit in the block.
    };
    struct MixedWord {
        std::uint64_t bit;  ///< Where its number starts in the codes.
        std::uint32_t at;
        std::uint16_t ones;
        std::uint16_t quarter;
    };

    /// Returns 1 if the piece lies in a mixed word, which is still to be decoded, and else 0.
    std::size_t read_header(const std::byte* codes, const PairSums& pairs, Visit visit,
                            MixedWord& mixed_word) {
        const auto bits_from = [&](std::uint64_t bit) {
            return load_word(codes + visit.place + bit / 8) >> bit % 8;
        };
        const auto ones_of = [](std::uint64_t nth) {
            return BitBlock::masks_width + nth * BitBlock::ones_width;
        };
        const std::uint64_t mixed = bits_from(0) & low_bits(16);
        const std::uint64_t full = bits_from(16);
        const unsigned word = visit.first / 64;
        const std::uint64_t earlier = count_ones(mixed & low_bits(word));
        const std::uint64_t beyond_eight = earlier % 8 & spread_bit(earlier, 3);
        const std::uint32_t sums = pairs.over(bits_from(ones_of(0)), earlier - beyond_eight) +
                                   pairs.over(bits_from(ones_of(8)), beyond_eight);
        Piece& piece = pieces_[visit.at];
        piece.ones_before += 64 * std::uint64_t{count_ones(full & low_bits(word))} +
                             (sums & low_bits(16)) + (visit.first % 64 & spread_bit(full, word));
        piece.bits = spread_bit(full, word) & low_bits(Piece::size);
        const std::uint64_t bit = 8 * visit.place + ones_of(count_ones(mixed)) + (sums >> 16);
        prefetch(codes, bit / 8 + 15);
        mixed_word = {bit, visit.at, static_cast<std::uint16_t>(bits_from(ones_of(earlier)) % 64),
                      static_cast<std::uint16_t>(visit.first / Piece::size % 4)};
        return mixed >> word & 1;
    }

    void decode_words(const std::byte* codes, std::size_t count) {
        const WordCode& code = WordCode::instance();
        for (std::size_t at = 0; at < count; ++at) {
            const MixedWord word = words_[at];
            const std::byte* bytes = codes + word.bit / 8;
            const std::uint64_t bits = funnel(load_word(bytes), load_word(bytes + 8), word.bit % 8);
            parts_[at] = {bits & low_bits(code.width(word.ones)), word.ones, 0, word.quarter, 0};
        }
        code.decode(std::span(parts_).first(count));
        for (std::size_t at = 0; at < count; ++at) {
            Piece& piece = pieces_[words_[at].at];
            piece = {piece.ones_before + parts_[at].ones_before, parts_[at].number};
        }
    }

    Piece* pieces_;
    std::array<Visit, batch_size> plain_;
    std::array<Visit, batch_size> coded_;
    std::array<MixedWord, batch_size> words_;
    std::array<WordCode::Part, batch_size> parts_;
    std::size_t plain_count_ = 0;
    std::size_t coded_count_ = 0;
};

CompressedBits::CompressedBits(format::Container& container, const std::string& name,
                               std::uint64_t size)
    : plain_(container.claim_array<BitBlock::Words>(name + ".plain")),
      codes_(container.claim_array<std::byte>(name + ".coded")),
      size_(size) {
    const auto blocks = container.claim_array<BitBlock>(name + ".blocks");
    const auto groups = container.claim_array<BitGroup>(name + ".groups");
    container.expect(blocks.size() == size / BitBlock::size + 1 &&
                         groups.size() == (blocks.size() - 1) / BitBlock::per_group + 1 &&
                         !plain_.empty() && codes_.size() >= BitBlock::code_padding,
                     name + ".blocks");
    blocks_ = blocks.data();
    groups_ = groups.data();
}

void CompressedBits::read(std::span<const std::uint64_t> indexes, std::span<Piece> pieces) const {
    with_cpu_features([&] {
        Batch batch(pieces);
        batch.read_directory(*this, indexes);
        batch.read_plain(plain_);
        batch.read_coded(codes_);
    });
}

}  // namespace suffice::succinct
