#pragma once

#include <cstdint>
#include <string_view>

#include "tools/cli/output/buffer.hpp"

namespace suffice::cli {

/// Each way gives valid UTF-8 without control characters, so that text from users' files cannot
/// break a row or command a terminal.
enum class Escape : std::uint8_t {
    tsv,      ///< \t, \n, \r, \\ and \xHH: the bytes can be recovered.
    display,  ///< As tsv, but backslashes stay single.
    json,     ///< The inside of a string. A byte that is not UTF-8 becomes U+FFFD.
};

void append_escaped(Buffer& out, std::string_view text, Escape escape);

/// Two hexadecimal digits.
void append_hex(Buffer& out, char byte);

}  // namespace suffice::cli
