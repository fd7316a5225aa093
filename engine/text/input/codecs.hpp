#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string_view>

namespace suffice::text {

/// Decodes one compressed stream. The libraries are called directly, since the filters of
/// Boost.Iostreams do not tell a stream that ended from one that was cut.
class Codec {
public:
    struct Step {
        std::size_t consumed = 0;
        std::size_t produced = 0;
        bool stream_ended = false;
        const char* fault = nullptr;  ///< What is wrong with the data, if anything.
    };

    Codec() = default;
    Codec(const Codec&) = delete;
    Codec& operator=(const Codec&) = delete;
    virtual ~Codec() = default;

    /// Called before each stream, the first included.
    virtual void start() = 0;
    /// Both ranges are shorter than 4 GiB. `in` may be empty.
    virtual Step decode(std::string_view in, std::span<char> out) = 0;
};

std::unique_ptr<Codec> make_gzip_codec();
std::unique_ptr<Codec> make_bzip2_codec();
std::unique_ptr<Codec> make_xz_codec();
std::unique_ptr<Codec> make_zstd_codec();

}  // namespace suffice::text
