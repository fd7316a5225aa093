#include "tools/cli/output/escape.hpp"

namespace suffice::cli {
namespace {

bool is_plain(char byte) { return byte >= ' ' && byte <= '~' && byte != '\\' && byte != '"'; }

/// Has no early exit, so that it is vectorised.
bool is_all_plain(std::string_view text) {
    unsigned char special = 0;
    for (const char byte : text) {
        special |= static_cast<unsigned char>((static_cast<unsigned char>(byte - ' ') > '~' - ' ') |
                                              (byte == '\\') | (byte == '"'));
    }
    return special == 0;
}

/// The length of the well-formed character of several bytes that starts `text`, or 0.
std::size_t multibyte_length(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length < 2 || length > 4 || length > text.size()) return 0;
    std::uint32_t code = lead & (0x7FU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) return 0;
        code = code << 6 | (byte & 0x3F);
    }
    const std::uint32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= least && code <= 0x10FFFF && !surrogate ? length : 0;
}

void append_code(Buffer& out, char byte, Escape escape) {
    out.append(escape == Escape::json ? "\\u00" : "\\x");
    append_hex(out, byte);
}

void append_special_byte(Buffer& out, char byte, Escape escape) {
    switch (byte) {
        case '\t':
            return out.append("\\t");
        case '\n':
            return out.append("\\n");
        case '\r':
            return out.append("\\r");
        case '\\':
            return out.append(escape == Escape::display ? "\\" : "\\\\");
        case '"':
            return out.append(escape == Escape::json ? "\\\"" : "\"");
        default:
            if (escape == Escape::json && (byte & 0x80) != 0) return out.append("\\ufffd");
            return append_code(out, byte, escape);
    }
}

void append_multibyte(Buffer& out, std::string_view character, Escape escape) {
    const bool control = character[0] == '\xC2' && (character[1] & 0x20) == 0;  // U+0080 to U+009F
    if (!control) return out.append(character);
    if (escape != Escape::json) append_code(out, character[0], escape);
    append_code(out, character[1], escape);
}

}  // namespace

void append_escaped(Buffer& out, std::string_view text, Escape escape) {
    if (is_all_plain(text)) return out.append(text);
    while (!text.empty()) {
        std::size_t taken = 1;
        if (is_plain(text[0])) {
            out.append(text[0]);
        } else if (const std::size_t length = multibyte_length(text); length > 0) {
            append_multibyte(out, text.substr(0, length), escape);
            taken = length;
        } else {
            append_special_byte(out, text[0], escape);
        }
        text.remove_prefix(taken);
    }
}

void append_hex(Buffer& out, char byte) {
    constexpr std::string_view digits = "0123456789abcdef";
    out.append(digits[(byte >> 4) & 0xF]);
    out.append(digits[byte & 0xF]);
}

}  // namespace suffice::cli
