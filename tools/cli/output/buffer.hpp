#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string_view>

namespace suffice::cli {

/// A growing run of bytes, for formatting millions of rows: reserve room once for a row, fill it
/// with the unchecked put functions, and commit.
class Buffer {
public:
    /// This many bytes past the reserved room may be read and overwritten, so that short pieces
    /// are copied with moves of a fixed size.
    static constexpr std::size_t slack = 32;
    static constexpr std::size_t max_digits = 20;

    Buffer() { grow(0); }
    explicit Buffer(std::string_view text) : Buffer() { append(text); }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] std::string_view view() const { return {bytes_.get(), size_}; }
    void clear() { size_ = 0; }
    void truncate(std::size_t size) { size_ = size; }

    /// Where the next `count` bytes go.
    char* reserve(std::size_t count) {
        if (count > capacity_ - size_) grow(count);
        return bytes_.get() + size_;
    }
    void commit(const char* end) { size_ = static_cast<std::size_t>(end - bytes_.get()); }

    void append(char byte) {
        *reserve(1) = byte;
        ++size_;
    }
    void append(std::string_view text);
    void append_number(std::uint64_t number);
    /// Appends spaces until the buffer has this size.
    void pad_to(std::size_t size) {
        while (size_ < size) append(' ');
    }

private:
    void grow(std::size_t count);

    std::unique_ptr<char[]> bytes_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

inline char* put(char* at, std::string_view text) {
    if (!text.empty()) std::memcpy(at, text.data(), text.size());
    return at + text.size();
}

inline char* put(char* at, const Buffer& piece) {
    const std::string_view text = piece.view();
    if (text.size() > Buffer::slack) return put(at, text);
    std::memcpy(at, text.data(), Buffer::slack);
    return at + text.size();
}

char* put_long_number(char* at, std::uint64_t number);

/// The eight decimal digits of a number below 10^8, one a byte, the first in the lowest. Halves are
/// split into quarters and digits side by side, dividing by multiplication.
inline std::uint64_t eight_digits(std::uint64_t number) {
    static_assert(std::endian::native == std::endian::little);
    const std::uint64_t halves = number / 10'000 | (number % 10'000) << 32;
    const std::uint64_t hundreds = (halves * 10'486 >> 20) & 0x0000'007F'0000'007F;
    const std::uint64_t quarters = hundreds | (halves - hundreds * 100) << 16;
    const std::uint64_t tens = (quarters * 103 >> 10) & 0x000F'000F'000F'000F;
    return tens | (quarters - tens * 10) << 8;
}

inline constexpr std::uint64_t eight_digit_limit = 100'000'000;
inline constexpr std::uint64_t eight_zeros = 0x3030'3030'3030'3030;

inline char* put_number(char* at, std::uint64_t number) {
    if (number < 10) {
        *at = static_cast<char>('0' + number);
        return at + 1;
    }
    if (number >= eight_digit_limit) return put_long_number(at, number);
    const std::uint64_t digits = eight_digits(number);
    const int leading_zeros = std::countr_zero(digits | std::uint64_t{1} << 56) / 8;
    const std::uint64_t text = (digits | eight_zeros) >> 8 * leading_zeros;
    std::memcpy(at, &text, sizeof text);
    return at + 8 - leading_zeros;
}

inline void Buffer::append(std::string_view text) { commit(put(reserve(text.size()), text)); }

inline void Buffer::append_number(std::uint64_t number) {
    commit(put_number(reserve(max_digits), number));
}

}  // namespace suffice::cli
