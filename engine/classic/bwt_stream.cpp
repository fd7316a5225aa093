// A stream is the magic, then blocks, then an empty block. docs/algorithms.md has the layout.

#include <fmt/core.h>

#include <cstring>
#include <utility>

#include <suffice/bwt.hpp>
#include <suffice/error.hpp>

#include "engine/text/input/input_buffer.hpp"
#include "format/checksum.hpp"

namespace suffice {
namespace {

constexpr std::string_view stream_magic = "SFXBWT1\n";
constexpr std::uint32_t max_block_size = 8 << 20;
constexpr std::uint32_t transform_bit = 1, move_to_front_bit = 2, run_length_bit = 4;

struct BlockHeader {
    std::uint32_t size = 0;  ///< Before coding.
    std::uint32_t coded_size = 0;
    std::uint32_t terminator_row = 0;
    std::uint32_t stages = 0;
    std::uint64_t checksum = 0;
};

std::string_view header_bytes(const BlockHeader& header) {
    return {reinterpret_cast<const char*>(&header), sizeof header};
}

/// Takes in the previous block's checksum, so that no block can be dropped, repeated or moved.
std::uint64_t block_checksum(BlockHeader header, std::string_view coded, std::uint64_t previous) {
    header.checksum = previous;
    format::RunningChecksum checksum;
    checksum.add(std::as_bytes(std::span(header_bytes(header))));
    checksum.add(std::as_bytes(std::span(coded)));
    return checksum.take();
}

/// Fills in all of the header but its checksum.
std::string encode_block(std::string bytes, const BwtStages& stages, BlockHeader& header) {
    if (bytes.empty()) return bytes;
    header.size = static_cast<std::uint32_t>(bytes.size());
    header.stages = (stages.transform ? transform_bit : 0) |
                    (stages.move_to_front ? move_to_front_bit : 0) |
                    (stages.run_length ? run_length_bit : 0);
    if (stages.transform) {
        Bwt bwt = burrows_wheeler(bytes);
        header.terminator_row = static_cast<std::uint32_t>(bwt.terminator_row);
        bytes = std::move(bwt.letters);
    }
    if (stages.move_to_front) bytes = move_to_front(std::move(bytes));
    if (stages.run_length) bytes = run_length_encode(bytes);
    header.coded_size = static_cast<std::uint32_t>(bytes.size());
    return bytes;
}

std::string decode_block(std::string bytes, const BlockHeader& header) {
    if ((header.stages & run_length_bit) != 0) bytes = run_length_decode(bytes, header.size + 1);
    if ((header.stages & move_to_front_bit) != 0) bytes = inverse_move_to_front(std::move(bytes));
    if ((header.stages & transform_bit) != 0) {
        bytes = inverse_burrows_wheeler({std::move(bytes), header.terminator_row});
    }
    if (bytes.size() != header.size) throw InputError("it decodes to the wrong length");
    return bytes;
}

std::string take_bytes(text::InputBuffer& input, std::size_t count) {
    std::string bytes(input.peek(count));
    input.consume(bytes.size());
    return bytes;
}

/// Replaces the previous block's header by the next, and returns that block's text.
std::string read_block(text::InputBuffer& input, BlockHeader& header) {
    const std::uint64_t previous = header.checksum;
    const std::string bytes = take_bytes(input, sizeof header);
    if (bytes.size() < sizeof header) throw InputError("it is cut off");
    std::memcpy(&header, bytes.data(), sizeof header);
    if (header.size > max_block_size || header.coded_size > 2 * max_block_size ||
        header.stages >= 2 * run_length_bit) {
        throw InputError("its header is impossible");
    }
    std::string coded = take_bytes(input, header.coded_size);
    if (coded.size() < header.coded_size) throw InputError("it is cut off");
    if (block_checksum(header, coded, previous) != header.checksum) {
        throw InputError("it fails its checksum");
    }
    if (header.size == 0 && !input.peek(1).empty()) throw InputError("bytes follow the last block");
    return decode_block(std::move(coded), header);
}

}  // namespace

void encode_bwt_stream(const std::filesystem::path& input, const ByteHandler& on_bytes,
                       const BwtStages& stages) {
    text::InputBuffer buffer = text::InputBuffer::open(input);
    buffer.peek(1);  // An unreadable input fails before there is any output.
    on_bytes(stream_magic);
    for (std::uint64_t previous = 0;;) {
        BlockHeader header;
        const std::string coded = encode_block(take_bytes(buffer, max_block_size), stages, header);
        previous = header.checksum = block_checksum(header, coded, previous);
        on_bytes(header_bytes(header));
        if (header.size == 0) return;
        on_bytes(coded);
    }
}

void decode_bwt_stream(const std::filesystem::path& input, const ByteHandler& on_bytes) {
    text::InputBuffer buffer = text::InputBuffer::open(input);
    if (take_bytes(buffer, stream_magic.size()) != stream_magic) {
        throw InputError(buffer.name() +
                         ": is no stream made by bwt encode; for a bare transform, add --plain");
    }
    BlockHeader header;
    for (std::uint64_t block = 1, offset = stream_magic.size();; ++block) {
        std::string bytes;
        try {
            bytes = read_block(buffer, header);
        } catch (const InputError& error) {
            throw InputError(
                fmt::format("{}: block {}, at byte {}, is damaged: {}; copy or encode it again",
                            buffer.name(), block, offset, error.what()));
        }
        if (bytes.empty()) return;
        on_bytes(bytes);
        offset += sizeof header + header.coded_size;
    }
}

}  // namespace suffice
