// Sorts the suffixes of a file with either sorter, and answers with a hash of the suffix array.

#include <divsufsort.h>
#include <xxhash.h>

#include <array>
#include <cstdint>

#include "bench/drivers/driver.hpp"
#include "engine/sort/suffix_sort.hpp"

namespace suffice::bench {
namespace {

/// Numbers the letters that occur from 1, as the builder does, and returns the number of codes.
std::size_t encode(std::string_view letters, std::span<std::uint8_t> codes) {
    std::array<std::size_t, 256> code_of{};
    for (const unsigned char letter : letters) code_of[letter] = 1;
    std::size_t code_count = 1;
    for (std::size_t& code : code_of) {
        if (code != 0) code = code_count++;
    }
    if (code_count > 256) throw std::runtime_error("the text leaves no byte for the terminator");
    std::ranges::transform(letters, codes.begin(), [&](unsigned char letter) {
        return static_cast<std::uint8_t>(code_of[letter]);
    });
    return code_count;
}

void sort_file(const Arguments& arguments) {
    const bool ours = arguments[1] == "suffice";
    if (!ours && arguments[1] != "divsufsort") throw std::runtime_error("no such sorter");
    const std::string letters = file_content(arguments[0]);
    if (letters.size() >= INT32_MAX) throw std::runtime_error("the text is too long");
    const HugeArray<std::uint8_t> text(letters.size() + 1);  // The last code, 0, terminates it.
    const HugeArray<std::uint32_t> pos(letters.size() + 1);
    const std::size_t code_count = encode(letters, text.span());

    const double seconds = best_seconds([&] {
        if (ours) {
            sort::sort_suffixes<std::uint8_t, std::uint32_t>(text.span(), code_count, pos.span());
        } else if (divsufsort(text.span().data(), reinterpret_cast<saidx_t*>(pos.span().data()),
                              static_cast<saidx_t>(text.span().size())) != 0) {
            throw std::runtime_error("divsufsort failed");
        }
    });
    fmt::print("{}\n{}\n", seconds, XXH64(pos.span().data(), pos.span().size_bytes(), 0));
}

}  // namespace
}  // namespace suffice::bench

int main(int argc, char** argv) {
    return suffice::bench::drive(argc, argv, "TEXT suffice|divsufsort", suffice::bench::sort_file);
}
