#include "tests/support/suffix_tables.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <utility>

namespace suffice::testing {
namespace {

std::uint64_t shared_codes(const std::uint16_t* one, const std::uint16_t* other) {
    std::uint64_t length = 0;
    while (one[length] != 0 && one[length] == other[length]) ++length;
    return length;
}

}  // namespace

Column reference_pos(const Codes& text) {
    Column pos(text.size());
    std::iota(pos.begin(), pos.end(), 0);
    std::sort(pos.begin(), pos.end(), [&](std::uint64_t one, std::uint64_t other) {
        const std::uint64_t shared = shared_codes(&text[one], &text[other]);
        return std::pair(text[one + shared], one) < std::pair(text[other + shared], other);
    });
    return pos;
}

Column reference_lcp(const Codes& text, const Column& pos) {
    Column lcp(pos.size());
    for (std::size_t row = 1; row < pos.size(); ++row) {
        lcp[row] = shared_codes(&text[pos[row - 1]], &text[pos[row]]);
    }
    return lcp;
}

Codes reference_bwt(const Codes& text, const Column& pos) {
    Codes bwt;
    for (const std::uint64_t start : pos) bwt.push_back(start == 0 ? text.back() : text[start - 1]);
    return bwt;
}

Codes fibonacci_text(std::size_t length) {
    Codes text{1, 2};
    for (std::size_t previous = 1; text.size() < length;) {
        const std::size_t size = text.size();
        for (std::size_t at = 0; at < previous; ++at) text.push_back(text[at]);
        previous = size;
    }
    text.resize(length);
    text.push_back(0);
    return text;
}

Codes awkward_text(std::uint64_t seed, std::size_t length, std::size_t code_count) {
    std::mt19937_64 random(seed);
    const std::size_t size = 1 + random() % length;
    const std::size_t document_length = seed % 2 == 0 ? 0 : std::size_t{2} << random() % 8;
    const std::size_t copies_in_four = random() % 4;
    Codes text;
    while (text.size() < size) {
        const bool copy = !text.empty() && random() % 4 < copies_in_four;
        const std::size_t reach = random() % 2 == 0 ? 4 : size;
        const std::size_t period = copy ? 1 + random() % std::min(text.size(), reach) : 0;
        for (std::size_t left = 1 + random() % (1 + size / 4); left > 0; --left) {
            const bool ends = document_length != 0 && random() % document_length == 0;
            const auto letter =
                static_cast<std::uint16_t>(ends ? 0 : 1 + random() % (code_count - 1));
            text.push_back(copy ? text[text.size() - period] : letter);
        }
    }
    text.resize(size);
    text.push_back(0);
    return text;
}

}  // namespace suffice::testing
