#pragma once

#include <cstdint>
#include <string_view>

#include "engine/text/input/input_buffer.hpp"

namespace suffice::text {

inline constexpr std::string_view utf8_mark = "\xef\xbb\xbf";

/// Encodings whose code units are wider than a byte are told apart; all others pass as they are.
struct Encoding {
    std::uint8_t unit_size = 1;  ///< 2 for UTF-16, 4 for UTF-32.
    bool big_endian = false;
};

/// Judges by the byte-order mark or, without one, by the zero bytes of ASCII in UTF-16.
Encoding detect_encoding(std::string_view start);

/// Turns UTF-16 and UTF-32 into UTF-8, and drops the byte-order mark.
InputBuffer decode_text(InputBuffer input);

/// Turns CRLF and CR into LF.
InputBuffer unify_line_ends(InputBuffer input);

}  // namespace suffice::text
