#include "engine/succinct/compressed_bits.hpp"

#include <algorithm>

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
        for (const std::uint64_t index : indexes) {
            prefetch(bits.blocks_, index / BitBlock::size * sizeof(BitBlock));
        }
        std::size_t plain = 0;
        std::size_t coded = 0;
        for (std::uint32_t at = 0; at < indexes.size(); ++at) {
            const std::uint64_t index = std::min(indexes[at], bits.size_);
            const BitBlock block = bits.blocks_[index / BitBlock::size];
            const BitGroup& group = bits.groups_[index / BitBlock::size / BitBlock::per_group];
            const auto first =
                static_cast<std::uint32_t>(index % BitBlock::size & ~(Piece::size - 1));
            const std::uint64_t full = 0 - std::uint64_t{block.kind() == BitBlock::all_ones};
            pieces_[at] = {group.ones + block.ones + (first & full), full & low_bits(Piece::size)};
            plain_[plain] = {group.plain_blocks + block.place(), at, first};
            plain += std::size_t{block.kind() == BitBlock::plain};
            coded_[coded] = {group.code_bytes + block.place(), at, first};
            coded += std::size_t{block.kind() == BitBlock::coded};
        }
        plain_count_ = plain;
        coded_count_ = coded;
    }

    void fetch_blocks(const CompressedBits& bits) {
        for (Visit& visit : std::span(plain_).first(plain_count_)) {
            visit.place = std::min(visit.place, bits.plain_.size() - 1);
            prefetch(&bits.plain_[visit.place], visit.first / 8);
        }
        for (Visit& visit : std::span(coded_).first(coded_count_)) {
            visit.place = std::min(visit.place, bits.codes_.size() - BitBlock::code_padding);
            prefetch(bits.codes_.data(), visit.place);
            prefetch(bits.codes_.data(), visit.place + 16 + visit.first / 16);
        }
    }

    /// Counts from the block's middle, forwards or backwards: one cache line.
    void read_plain(const BitBlock::Words* blocks) {
        for (const Visit visit : std::span(plain_).first(plain_count_)) {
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
        }
    }

    void read_coded(const std::byte* codes) {
        if (coded_count_ == 0) return;
        const PairSums& pairs = pair_sums();
        std::size_t count = 0;
        for (const Visit visit : std::span(coded_).first(coded_count_)) {
            const auto bits_from = [&](std::uint64_t bit) {
                return load_word(codes + visit.place + bit / 8) >> bit % 8;
            };
            const std::uint64_t mixed = bits_from(0) & low_bits(16);
            const std::uint64_t full = bits_from(16);
            const unsigned word = visit.first / 64;
            const std::uint64_t earlier = count_ones(mixed & low_bits(word));
            const std::uint64_t near = std::min<std::uint64_t>(earlier, 8);
            const auto ones_of = [&](std::uint64_t nth) {
                return BitBlock::masks_width + nth * BitBlock::ones_width;
            };
            const std::uint32_t sums = pairs.over(bits_from(ones_of(0)), near) +
                                       pairs.over(bits_from(ones_of(8)), earlier - near);
            Piece& piece = pieces_[visit.at];
            piece.ones_before += 64 * std::uint64_t{count_ones(full & low_bits(word))} +
                                 (sums & low_bits(16)) +
                                 (visit.first % 64 & spread_bit(full, word));
            piece.bits = spread_bit(full, word) & low_bits(Piece::size);
            words_[count] = {8 * visit.place + ones_of(count_ones(mixed)) + (sums >> 16), visit.at,
                             static_cast<std::uint16_t>(bits_from(ones_of(earlier)) % 64),
                             static_cast<std::uint16_t>(visit.first / Piece::size % 4)};
            count += mixed >> word & 1;
        }
        decode_words(codes, count);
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

    void decode_words(const std::byte* codes, std::size_t count) {
        const WordCode& code = WordCode::instance();
        for (const MixedWord word : std::span(words_).first(count)) {
            const std::byte* bytes = codes + word.bit / 8;
            const std::uint64_t number =
                funnel(load_word(bytes), load_word(bytes + 8), word.bit % 8) &
                low_bits(code.width(word.ones));
            const Piece piece = code.decode(word.ones, number, word.quarter);
            pieces_[word.at].ones_before += piece.ones_before;
            pieces_[word.at].bits = piece.bits;
        }
    }

    Piece* pieces_;
    std::array<Visit, batch_size> plain_;
    std::array<Visit, batch_size> coded_;
    std::array<MixedWord, batch_size> words_;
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
        batch.fetch_blocks(*this);
        batch.read_plain(plain_.data());
        batch.read_coded(codes_.data());
    });
}

}  // namespace suffice::succinct
