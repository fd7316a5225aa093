#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>

#include <array>
#include <random>

#include "tests/input/reading.hpp"

namespace suffice::testing {
namespace {

std::string room_for(const std::string& plain) {
    return std::string(2 * plain.size() + 1000, '\0');
}
std::uint8_t* unsigned_bytes(std::string& bytes) {
    return reinterpret_cast<std::uint8_t*>(bytes.data());
}

std::string gzip_member(std::string plain, std::string extra_field) {
    std::string packed = room_for(plain);
    z_stream stream{};
    REQUIRE(deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY) == Z_OK);
    gz_header header{};
    if (!extra_field.empty()) header.extra = unsigned_bytes(extra_field);
    header.extra_len = static_cast<uInt>(extra_field.size());
    deflateSetHeader(&stream, &header);
    stream.next_in = unsigned_bytes(plain);
    stream.avail_in = static_cast<uInt>(plain.size());
    stream.next_out = unsigned_bytes(packed);
    stream.avail_out = static_cast<uInt>(packed.size());
    REQUIRE(deflate(&stream, Z_FINISH) == Z_STREAM_END);
    deflateEnd(&stream);
    return packed.substr(0, stream.total_out);
}

std::string gzip(std::string plain) { return gzip_member(std::move(plain), ""); }

// The block size in the field is left 0: only readers that seek use it.
std::string bgzf_member(std::string plain) {
    return gzip_member(std::move(plain), {"BC\2\0\0\0", 6});
}
std::string bgzf(std::string plain) { return bgzf_member(std::move(plain)) + bgzf_member(""); }

std::string bzip2(std::string plain) {
    std::string packed = room_for(plain);
    auto size = static_cast<unsigned>(packed.size());
    REQUIRE(BZ2_bzBuffToBuffCompress(packed.data(), &size, plain.data(),
                                     static_cast<unsigned>(plain.size()), 1, 0, 0) == BZ_OK);
    return packed.substr(0, size);
}

std::string xz(std::string plain) {
    std::string packed = room_for(plain);
    std::size_t size = 0;
    REQUIRE(lzma_easy_buffer_encode(0, LZMA_CHECK_CRC32, nullptr, unsigned_bytes(plain),
                                    plain.size(), unsigned_bytes(packed), &size,
                                    packed.size()) == LZMA_OK);
    return packed.substr(0, size);
}

std::string zstd(std::string plain) {
    std::string packed = room_for(plain);
    const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(),
                                                                       ZSTD_freeCCtx);
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    packed.resize(
        ZSTD_compress2(context.get(), packed.data(), packed.size(), plain.data(), plain.size()));
    return packed;
}

constexpr std::array packers = {gzip, bgzf, bzip2, xz, zstd};

TEST_CASE("joined streams are read whole, an empty one among them") {
    for (const auto pack : packers) {
        const std::string packed = pack(">a\nAC") + pack("") + pack("GT\n>b\nTT\n");
        for (const std::size_t step : {1U, 1000U}) {
            CHECK(documents_in(trickle(packed, step)).summary() == "a=ACGT;b=TT;");
            CHECK(queries_in(trickle(packed + std::string(8, '\0'), step)).summary() ==
                  "a=ACGT;b=TT;");
        }
        CHECK(documents_in(pack("")).summary() == "in=;");
    }
}

TEST_CASE("compressed text of many buffers comes back byte for byte") {
    std::mt19937 random(3);
    std::string plain;
    while (plain.size() < 700'000) plain.append(random() % 4, static_cast<char>(random()));
    for (const auto pack : packers) {
        CHECK((documents_in(pack(plain), InputFormat::text).summary() == "in=" + plain + ";"));
    }
}

TEST_CASE("a stream cut anywhere after its signature is refused") {
    for (const auto pack : packers) {
        const std::string first = pack(">a\nACGTACGTTTGACCA\n");
        const std::string packed = first + pack(">b\nGGATCC\n");
        for (std::size_t length = 10; length < packed.size(); ++length) {
            if (length == first.size()) continue;
            CAPTURE(length);
            const std::string error = documents_in(packed.substr(0, length)).error;
            CHECK(error == Has{"in: byte "});
            CHECK(error == Has{"is cut off"});
        }
    }
}

TEST_CASE("BGZF needs its end marker") {
    CHECK(queries_in(bgzf_member(">a\nAC\n")).error == Has{"end marker is missing"});
}

TEST_CASE("a changed byte, or rubbish after the stream, is refused") {
    for (const auto pack : packers) {
        std::string packed = pack("some words, and more words, and then the last words of all");
        CHECK(documents_in(packed + "this was appended by mistake").error == Has{"is damaged"});
        packed[packed.size() / 2] ^= 0x10;
        CHECK(documents_in(packed).error == Has{"in: byte "});
    }
}

TEST_CASE("xz may use a large dictionary") {
    std::string packed = xz("words");
    constexpr std::size_t block = 12;
    const std::size_t checksum = block + 4 * static_cast<std::size_t>(packed[block]);
    const auto with_dictionary = [&](char code) {
        packed[packed.find("\x21\x01", block) + 2] = code;
        const std::uint32_t crc = lzma_crc32(unsigned_bytes(packed) + block, checksum - block, 0);
        for (std::size_t i = 0; i < 4; ++i) packed[checksum + i] = static_cast<char>(crc >> 8 * i);
        return documents_in(packed).summary();
    };
    CHECK(with_dictionary(32) == "in=words;");  // 256 MiB
    CHECK(with_dictionary(40) == Has{"dictionary of 2 GiB or more"});
}

TEST_CASE("zstd may begin with a skippable frame") {
    const std::string skippable("\x50\x2a\x4d\x18\2\0\0\0xx", 10);
    CHECK(documents_in(skippable + zstd("words")).summary() == "in=words;");
}

}  // namespace
}  // namespace suffice::testing
