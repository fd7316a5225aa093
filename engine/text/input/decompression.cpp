#include "engine/text/input/decompression.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <utility>

#include <suffice/error.hpp>

#include "engine/text/input/characters.hpp"
#include "engine/text/input/codecs.hpp"

namespace suffice::text {
namespace {

using namespace std::string_view_literals;

/// BGZF is gzip with an extra field named BC in every member.
bool starts_bgzf_member(InputBuffer& input) {
    return input.starts_with("\x1f\x8b\x08\x04") && input.peek(14).ends_with("BC");
}

/// "BZh" could begin a text, so the mark of the first block, or of the stream's end, must follow.
bool starts_bzip2(InputBuffer& input) {
    if (!input.starts_with("BZh")) return false;
    const std::string_view start = input.peek(10);
    return start.ends_with("1AY&SY") || start.ends_with("\x17\x72\x45\x38\x50\x90");
}

/// pzstd begins with a skippable frame.
bool starts_zstd(InputBuffer& input) {
    return input.starts_with("\x28\xb5\x2f\xfd") || input.starts_with("\x50\x2a\x4d\x18");
}

class Decompressor final : public ByteSource {
public:
    Decompressor(InputBuffer packed, const char* format, std::unique_ptr<Codec> codec)
        : packed_(std::move(packed)), format_(format), codec_(std::move(codec)) {}

    std::size_t read(std::span<char> out) override {
        while (in_stream_ || start_stream()) {
            const Codec::Step step = codec_->decode(packed_.window(), out);
            consume(step.consumed);
            if (step.fault != nullptr) fail(fmt::format("is damaged ({})", step.fault));
            in_stream_ = !step.stream_ended;
            if (step.produced > 0) {
                needs_end_marker_ = in_bgzf_;
                return step.produced;
            }
            if (in_stream_ && step.consumed == 0 && !packed_.fill()) fail("is cut off");
        }
        // BGZF ends with an empty member. Nothing else shows a cut between two members.
        if (needs_end_marker_) fail("is cut off (the BGZF end marker is missing)");
        return 0;
    }

private:
    bool start_stream() {
        // xz and tape archives pad with zeros, with which no stream begins.
        while (packed_.starts_with("\0"sv)) consume(1);
        if (packed_.window().empty()) return false;
        in_bgzf_ = starts_bgzf_member(packed_);
        if (in_bgzf_) needs_end_marker_ = false;
        codec_->start();
        return true;
    }

    void consume(std::size_t count) {
        packed_.consume(count);
        offset_ += count;
    }

    [[noreturn]] void fail(std::string_view problem) const {
        throw InputError(fmt::format("{}: byte {}: the {} data {}; copy or download the file again",
                                     packed_.name(), offset_, format_, problem));
    }

    InputBuffer packed_;
    const char* format_;
    std::unique_ptr<Codec> codec_;
    std::uint64_t offset_ = 0;
    bool in_stream_ = false;
    bool in_bgzf_ = false;
    bool needs_end_marker_ = false;
};

}  // namespace

InputBuffer decompress(InputBuffer input) {
    const auto unpack = [&input](const char* format, std::unique_ptr<Codec> codec) {
        std::string name = input.name();
        return InputBuffer(std::move(name), std::make_unique<Decompressor>(std::move(input), format,
                                                                           std::move(codec)));
    };
    if (input.starts_with("\x1f\x8b\x08")) return unpack("gzip", make_gzip_codec());
    if (starts_bzip2(input)) return unpack("bzip2", make_bzip2_codec());
    if (input.starts_with("\xfd\x37zXZ\0"sv)) return unpack("xz", make_xz_codec());
    if (starts_zstd(input)) return unpack("zstd", make_zstd_codec());
    return input;
}

bool has_compressed_extension(const std::filesystem::path& path) {
    const std::string extension = lower_case(path.extension().native());
    return is_listed(extension, ".gz .bgz .tgz .dz .bz2 .xz .zst");
}

}  // namespace suffice::text
