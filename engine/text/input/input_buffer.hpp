#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace suffice::text {

/// A stream of bytes: a file, memory, or a filter over another stream.
class ByteSource {
public:
    virtual ~ByteSource() = default;
    /// Waits for one byte, not for a full `out`, which is never empty. Returns 0 at the end only.
    virtual std::size_t read(std::span<char> out) = 0;
};

/// A named source with a window of bytes that were read but not yet consumed.
class InputBuffer {
public:
    InputBuffer(std::string name, std::unique_ptr<ByteSource> source);

    /// `-` is standard input. Throws IoError.
    static InputBuffer open(const std::filesystem::path& path);
    /// `bytes` must outlive the buffer.
    static InputBuffer from_memory(std::string name, std::string_view bytes);

    /// What messages call this input.
    [[nodiscard]] const std::string& name() const { return name_; }

    /// Stays valid, even when consumed, until more is read.
    [[nodiscard]] std::string_view window() const { return {bytes_.get() + begin_, end_ - begin_}; }
    void consume(std::size_t count) { begin_ += count; }

    /// Lengthens the window by one read; false at the end of the input.
    bool fill();
    /// The next `count` bytes, fewer only at the end of the input.
    std::string_view peek(std::size_t count);
    /// Waits for no more bytes than it takes to tell.
    bool starts_with(std::string_view prefix);
    /// As ByteSource::read. Once the window is drained, bytes go to `out` without a copy.
    std::size_t read(std::span<char> out);

private:
    struct Release {
        void operator()(char* bytes) const { ::operator delete(bytes); }
    };

    void make_room();
    std::size_t read_source(std::span<char> out);

    std::string name_;
    std::unique_ptr<ByteSource> source_;
    std::unique_ptr<char, Release> bytes_;  // Not zeroed: a small file touches one page of it.
    std::size_t capacity_ = 0;
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    bool ended_ = false;
};

}  // namespace suffice::text
