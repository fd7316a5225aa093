#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

namespace suffice::text {

// These know ASCII only, whatever the locale.
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_letter(char c) { return is_upper(c) || is_lower(c); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_visible(char c) { return c >= '!' && c <= '~'; }
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c | 0x20) : c; }
constexpr bool is_one_of(char c, std::string_view set) {
    return set.find(c) != std::string_view::npos;
}

/// Whether each byte, with the bits of `fold` set, lies in [low, high]. 16 bytes a step.
template <std::uint8_t low, std::uint8_t high, std::uint8_t fold = 0>
bool all_within(std::string_view bytes) {
    using Block = std::uint8_t __attribute__((vector_size(16)));
    using Halves = std::uint64_t __attribute__((vector_size(16)));
    constexpr std::uint8_t width = high - low;
    if (bytes.size() < sizeof(Block)) {
        return std::all_of(bytes.begin(), bytes.end(), [](char c) {
            return static_cast<std::uint8_t>((c | fold) - low) <= width;
        });
    }
    const auto outside_at = [bytes](std::size_t offset) {
        Block block;
        std::memcpy(&block, bytes.data() + offset, sizeof block);
        return reinterpret_cast<Halves>((block | fold) - low > width);
    };
    // The last block overlaps the one before it, so that no loop over single bytes is left.
    const std::size_t last = bytes.size() - sizeof(Block);
    Halves outside = outside_at(last);
    for (std::size_t offset = 0; offset < last; offset += sizeof(Block)) {
        outside |= outside_at(offset);
    }
    return (outside[0] | outside[1]) == 0;
}

inline bool all_letters(std::string_view bytes) { return all_within<'a', 'z', 0x20>(bytes); }
inline bool all_visible(std::string_view bytes) { return all_within<'!', '~'>(bytes); }

/// The part of `trim` that few lines need.
std::string_view trim_invisible_marks(std::string_view text);

/// Drops blanks at both ends; also the no-break spaces, zero-width spaces and byte-order marks
/// that pasting and joining files leave there.
inline std::string_view trim(std::string_view text) {
    if (text.starts_with(' ')) text.remove_prefix(1);
    if (text.empty() || (is_visible(text.front()) && is_visible(text.back()))) return text;
    return trim_invisible_marks(text);
}

/// Takes the first blank-delimited word off `text`; empty when none is left.
std::string_view take_word(std::string_view& text);

/// Whether `word` is one of the blank-delimited words of `list`.
bool is_listed(std::string_view word, std::string_view list);

std::string lower_case(std::string_view text);

/// For messages: 'x', or "byte 0x00" where the byte is not visible.
std::string describe_byte(char c);

}  // namespace suffice::text
