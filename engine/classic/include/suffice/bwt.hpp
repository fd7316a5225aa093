#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace suffice {

/// The Burrows-Wheeler transform of some bytes and a terminator, which sorts first.
struct Bwt {
    std::string letters;  ///< One longer than the text, with `$` in the terminator's row.
    std::uint64_t terminator_row = 0;
};

/// Linear time.
Bwt burrows_wheeler(std::string_view text);
/// Follows LF from the first row. Throws InputError if no text has this transform.
std::string inverse_burrows_wheeler(const Bwt& bwt);

/// Replaces each byte by the number of other values seen since its last time. The list starts in
/// ascending order.
std::string move_to_front(std::string bytes);
std::string inverse_move_to_front(std::string ranks);

/// After three equal bytes, writes how many more follow: seven bits a byte, lowest first, with the
/// top bit set in all but the last.
std::string run_length_encode(std::string_view bytes);
/// Throws InputError if the code is cut off or stands for more than `max_size` bytes.
std::string run_length_decode(std::string_view code, std::uint64_t max_size);

/// The stages of a coded stream. Those in use run in this order.
struct BwtStages {
    bool transform = true;
    bool move_to_front = true;
    bool run_length = true;
};

/// Receives the output piece by piece. The view dies with the call.
using ByteHandler = std::function<void(std::string_view bytes)>;

/// Codes any file (`-` is standard input) in blocks of 8 MiB, each with a checksum. Throws IoError.
void encode_bwt_stream(const std::filesystem::path& input, const ByteHandler& on_bytes,
                       const BwtStages& stages = {});
/// Hands over only blocks that are sound. Throws InputError at the first that is not, or IoError.
void decode_bwt_stream(const std::filesystem::path& input, const ByteHandler& on_bytes);

/// The bare transform of a whole file, in which `$` can only be the terminator. Throws InputError
/// for a text that holds one, or IoError.
std::string encode_plain_bwt(const std::filesystem::path& input);
/// Throws InputError unless the file is the bare transform of some text, or IoError.
std::string decode_plain_bwt(const std::filesystem::path& input);

}  // namespace suffice
