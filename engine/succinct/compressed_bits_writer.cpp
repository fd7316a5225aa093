#include "engine/succinct/compressed_bits_writer.hpp"

#include <algorithm>
#include <vector>

namespace suffice::succinct {
namespace {

/// A coded block is several times slower to read than a plain one, so it must save this much.
constexpr std::size_t max_code_bytes = sizeof(BitBlock::Words) * 15 / 16;

bool is_mixed(std::uint64_t word) { return word != 0 && word != ~std::uint64_t{0}; }

/// The coded form of a block.
class BlockCode {
public:
    explicit BlockCode(const BitBlock::Words& words) {
        const WordCode& code = WordCode::instance();
        for (const std::uint64_t word : words) put(is_mixed(word) ? 1 : 0, 1);
        for (const std::uint64_t word : words) put(word == ~std::uint64_t{0} ? 1 : 0, 1);
        for (const std::uint64_t word : words) {
            if (is_mixed(word)) put(count_ones(word), BitBlock::ones_width);
        }
        for (const std::uint64_t word : words) {
            if (is_mixed(word)) put(code.number_of(word), code.width(count_ones(word)));
        }
    }

    [[nodiscard]] std::span<const std::byte> bytes() const {
        return std::as_bytes(std::span(words_)).first((used_ + 7) / 8);
    }

private:
    void put(std::uint64_t value, unsigned width) {
        words_[used_ / 64] |= value << used_ % 64;
        words_[used_ / 64 + 1] = value >> 1 >> (63 - used_ % 64);
        used_ += width;
    }

    std::array<std::uint64_t, BitBlock::code_padding / 8> words_{};
    std::size_t used_ = 0;
};

template <typename Value>
std::uint64_t append_all(format::ContainerWriter& container, const std::deque<Value>& values) {
    std::array<Value, 4096 / sizeof(Value)> buffer;
    for (auto next = values.begin(); next != values.end();) {
        const auto count = std::min(std::ssize(buffer), values.end() - next);
        std::copy_n(next, count, buffer.begin());
        container.append(std::as_bytes(std::span(buffer).first(count)));
        next += count;
    }
    return values.size();
}

}  // namespace

void BitCompressor::append(std::uint64_t bits, unsigned count) {
    const std::uint64_t spill = bits >> 1 >> (63 - used_ % 64);
    words_[used_ / 64] |= bits << used_ % 64;
    used_ += count;
    if (used_ >= BitBlock::size) {
        end_block();
        used_ -= BitBlock::size;
    }
    words_[used_ / 64] |= spill;
}

void BitCompressor::end_block() {
    Summary summary{};
    for (std::size_t word = 0; word < words_.size(); ++word) {
        if (word == words_.size() / 2) summary.ones_to_middle = summary.ones;
        summary.ones = static_cast<std::uint16_t>(summary.ones + count_ones(words_[word]));
    }
    if (summary.ones % BitBlock::size == 0) {
        summary.kind = summary.ones == 0 ? BitBlock::all_zeros : BitBlock::all_ones;
    } else if (const BlockCode code(words_); code.bytes().size() <= max_code_bytes) {
        summary.kind = BitBlock::coded;
        summary.code_bytes = static_cast<std::uint8_t>(code.bytes().size());
        codes_.insert(codes_.end(), code.bytes().begin(), code.bytes().end());
    } else {
        summary.kind = BitBlock::plain;
        plain_.push_back(words_);
    }
    summaries_.push_back(summary);
    words_ = {};
}

void BitCompressor::write(format::ContainerWriter& container, const std::string& name,
                          std::span<BitCompressor> stretches) {
    for (BitCompressor& stretch : stretches) {
        if (stretch.used_ > 0) stretch.end_block();
    }
    stretches.back().end_block();  // the sequence's end has a block, too
    stretches.back().plain_.emplace_back();
    stretches.back().codes_.resize(stretches.back().codes_.size() + BitBlock::code_padding);
    write_directory(container, name, stretches);

    std::uint64_t count = 0;
    container.begin(name + ".plain", BitBlock::size);
    for (const BitCompressor& stretch : stretches) count += append_all(container, stretch.plain_);
    container.end(count);
    count = 0;
    container.begin(name + ".coded", 8);
    for (const BitCompressor& stretch : stretches) count += append_all(container, stretch.codes_);
    container.end(count);
}

void BitCompressor::write_directory(format::ContainerWriter& container, const std::string& name,
                                    std::span<const BitCompressor> stretches) {
    std::vector<BitGroup> groups;
    BitGroup before;
    std::uint64_t count = 0;
    container.begin(name + ".blocks", 8 * sizeof(BitBlock));
    for (const BitCompressor& stretch : stretches) {
        for (const Summary summary : stretch.summaries_) {
            if (count++ % BitBlock::per_group == 0) groups.push_back(before);
            std::uint64_t ones = before.ones - groups.back().ones;
            std::uint64_t place = 0;
            if (summary.kind == BitBlock::plain) {
                ones += summary.ones_to_middle;
                place = before.plain_blocks++ - groups.back().plain_blocks;
            } else if (summary.kind == BitBlock::coded) {
                place = before.code_bytes - groups.back().code_bytes;
            }
            const BitBlock block{
                static_cast<std::uint16_t>(ones),
                static_cast<std::uint16_t>(summary.kind << BitBlock::place_width | place)};
            container.append(std::as_bytes(std::span(&block, 1)));
            before.ones += summary.ones;
            before.code_bytes += summary.code_bytes;
        }
    }
    container.end(count);
    container.write(name + ".groups", groups);
}

}  // namespace suffice::succinct
