#include "engine/text/input/characters.hpp"

#include <fmt/core.h>

#include <array>

#include "engine/text/input/encoding.hpp"

namespace suffice::text {
namespace {

constexpr std::array<std::string_view, 6> invisible_marks = {" ",        "\t",           "\r",
                                                             "\xc2\xa0", "\xe2\x80\x8b", utf8_mark};

}  // namespace

std::string_view trim_invisible_marks(std::string_view text) {
    for (std::size_t before = std::string_view::npos; text.size() < before;) {
        before = text.size();
        for (const std::string_view mark : invisible_marks) {
            if (text.starts_with(mark)) text.remove_prefix(mark.size());
            if (text.ends_with(mark)) text.remove_suffix(mark.size());
        }
    }
    return text;
}

std::string_view take_word(std::string_view& text) {
    while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
    std::size_t length = 0;
    while (length < text.size() && !is_blank(text[length])) ++length;
    const std::string_view word = text.substr(0, length);
    text.remove_prefix(length);
    return word;
}

bool is_listed(std::string_view word, std::string_view list) {
    while (!list.empty()) {
        if (take_word(list) == word) return true;
    }
    return false;
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) c = to_lower(c);
    return lower;
}

std::string describe_byte(char c) {
    if (is_visible(c)) return {'\'', c, '\''};
    return fmt::format("byte 0x{:02X}", static_cast<unsigned char>(c));
}

}  // namespace suffice::text
