#include "engine/text/input/codecs.hpp"

#define ZLIB_CONST
#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>

#include <cstdint>
#include <new>

namespace suffice::text {
namespace {

// Admits the largest windows the tools write: `zstd --long=31` and xz's 1.5 GiB dictionary.
constexpr int max_window_bits = 31;

/// zlib, libbz2 and liblzma give the fields of their streams the same names, but not the types.
template <typename Stream, typename Decode>
Codec::Step run_stream(Stream& stream, std::string_view in, std::span<char> out, Decode decode) {
    // libbz2 does not write to its input, but does not declare it const.
    stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(in.data()));
    stream.avail_in = static_cast<decltype(stream.avail_in)>(in.size());
    stream.next_out = reinterpret_cast<decltype(stream.next_out)>(out.data());
    stream.avail_out = static_cast<decltype(stream.avail_out)>(out.size());
    Codec::Step step;
    decode(step);
    step.consumed = in.size() - stream.avail_in;
    step.produced = out.size() - stream.avail_out;
    return step;
}

class GzipCodec final : public Codec {
public:
    GzipCodec() {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
    }
    ~GzipCodec() override { inflateEnd(&stream_); }

    void start() override { inflateReset(&stream_); }

    Step decode(std::string_view in, std::span<char> out) override {
        return run_stream(stream_, in, out, [this](Step& step) {
            const int status = inflate(&stream_, Z_NO_FLUSH);
            if (status == Z_MEM_ERROR) throw std::bad_alloc();
            step.stream_ended = status == Z_STREAM_END;
            if (status != Z_OK && status != Z_BUF_ERROR && !step.stream_ended) {
                step.fault = stream_.msg != nullptr ? stream_.msg : "invalid data";
            }
        });
    }

private:
    z_stream stream_{};
};

class Bzip2Codec final : public Codec {
public:
    ~Bzip2Codec() override { BZ2_bzDecompressEnd(&stream_); }

    void start() override {
        BZ2_bzDecompressEnd(&stream_);
        if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
    }

    Step decode(std::string_view in, std::span<char> out) override {
        return run_stream(stream_, in, out, [this](Step& step) {
            const int status = BZ2_bzDecompress(&stream_);
            if (status == BZ_MEM_ERROR) throw std::bad_alloc();
            step.stream_ended = status == BZ_STREAM_END;
            if (status < 0) step.fault = "invalid data or checksum";
        });
    }

private:
    bz_stream stream_{};
};

class XzCodec final : public Codec {
public:
    ~XzCodec() override { lzma_end(&stream_); }

    void start() override {
        constexpr std::uint64_t memory_limit = std::uint64_t{1} << max_window_bits;
        if (lzma_stream_decoder(&stream_, memory_limit, 0) != LZMA_OK) throw std::bad_alloc();
    }

    Step decode(std::string_view in, std::span<char> out) override {
        return run_stream(stream_, in, out, [this](Step& step) {
            const lzma_ret status = lzma_code(&stream_, LZMA_RUN);
            if (status == LZMA_MEM_ERROR) throw std::bad_alloc();
            step.stream_ended = status == LZMA_STREAM_END;
            if (status == LZMA_MEMLIMIT_ERROR) {
                step.fault = "it asks for a dictionary of 2 GiB or more";
            } else if (status != LZMA_OK && status != LZMA_BUF_ERROR && !step.stream_ended) {
                step.fault = "invalid data or checksum";
            }
        });
    }

private:
    lzma_stream stream_{};
};

class ZstdCodec final : public Codec {
public:
    ZstdCodec() : context_(ZSTD_createDCtx()) {
        if (context_ == nullptr) throw std::bad_alloc();
        ZSTD_DCtx_setParameter(context_, ZSTD_d_windowLogMax, max_window_bits);
    }
    ~ZstdCodec() override { ZSTD_freeDCtx(context_); }

    void start() override { ZSTD_DCtx_reset(context_, ZSTD_reset_session_only); }

    Step decode(std::string_view in, std::span<char> out) override {
        ZSTD_inBuffer source{in.data(), in.size(), 0};
        ZSTD_outBuffer target{out.data(), out.size(), 0};
        const std::size_t status = ZSTD_decompressStream(context_, &target, &source);
        return {.consumed = source.pos,
                .produced = target.pos,
                .stream_ended = status == 0,
                .fault = ZSTD_isError(status) != 0 ? ZSTD_getErrorName(status) : nullptr};
    }

private:
    ZSTD_DCtx* context_;
};

}  // namespace

std::unique_ptr<Codec> make_gzip_codec() { return std::make_unique<GzipCodec>(); }
std::unique_ptr<Codec> make_bzip2_codec() { return std::make_unique<Bzip2Codec>(); }
std::unique_ptr<Codec> make_xz_codec() { return std::make_unique<XzCodec>(); }
std::unique_ptr<Codec> make_zstd_codec() { return std::make_unique<ZstdCodec>(); }

}  // namespace suffice::text
