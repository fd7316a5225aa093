#include "tools/cli/output/buffer.hpp"

#include <algorithm>
#include <utility>

namespace suffice::cli {

void Buffer::grow(std::size_t count) {
    const std::size_t capacity = std::max({size_ + count, 2 * capacity_, slack});
    auto bytes = std::make_unique_for_overwrite<char[]>(capacity + slack);
    put(bytes.get(), view());
    bytes_ = std::move(bytes);
    capacity_ = capacity;
}

char* put_long_number(char* at, std::uint64_t number) {
    at = put_number(at, number / eight_digit_limit);
    const std::uint64_t text = eight_digits(number % eight_digit_limit) | eight_zeros;
    std::memcpy(at, &text, sizeof text);
    return at + sizeof text;
}

}  // namespace suffice::cli
