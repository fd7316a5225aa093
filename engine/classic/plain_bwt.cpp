#include <fmt/core.h>

#include <algorithm>

#include <suffice/bwt.hpp>
#include <suffice/error.hpp>

#include "engine/text/input/input_buffer.hpp"

namespace suffice {

std::string encode_plain_bwt(const std::filesystem::path& input) {
    text::InputBuffer buffer = text::InputBuffer::open(input);
    const std::string_view letters = buffer.peek(std::string_view::npos);
    if (const std::size_t at = letters.find('$'); at != std::string_view::npos) {
        throw InputError(
            fmt::format("{}: has a $ at byte {}, which would pass for the terminator; remove it, "
                        "or drop --plain",
                        buffer.name(), at));
    }
    return burrows_wheeler(letters).letters;
}

std::string decode_plain_bwt(const std::filesystem::path& input) {
    text::InputBuffer buffer = text::InputBuffer::open(input);
    const std::string_view letters = buffer.peek(std::string_view::npos);
    if (const auto count = std::ranges::count(letters, '$'); count != 1) {
        throw InputError(fmt::format(
            "{}: has {} $ signs, where a bare transform has one; for a coded stream, drop --plain",
            buffer.name(), count));
    }
    try {
        return inverse_burrows_wheeler({std::string(letters), letters.find('$')});
    } catch (const InputError& error) {
        throw InputError(
            fmt::format("{}: {}; check that no byte, not even a line end, was added or changed",
                        buffer.name(), error.what()));
    }
}

}  // namespace suffice
