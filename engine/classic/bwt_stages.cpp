#include <algorithm>
#include <array>
#include <cstring>
#include <limits>
#include <numeric>

#include <suffice/bwt.hpp>
#include <suffice/error.hpp>

#include "engine/sort/large_array.hpp"
#include "engine/sort/suffix_sort.hpp"

namespace suffice {
namespace {

constexpr std::size_t spelled_run = 3;
constexpr unsigned more_bit = 0x80;

template <typename Entry>
std::string follow_lf(const Bwt& bwt) {
    const auto letter_at = [&](std::size_t row) {
        return static_cast<std::uint8_t>(bwt.letters[row]);
    };
    std::array<Entry, 256> next_row{};
    for (std::size_t row = 0; row < bwt.letters.size(); ++row) {
        if (row != bwt.terminator_row) ++next_row[letter_at(row)];
    }
    std::exclusive_scan(next_row.begin(), next_row.end(), next_row.begin(), Entry{1});
    sort::LargeArray<Entry> lf(bwt.letters.size());
    for (std::size_t row = 0; row < lf.size(); ++row) {
        if (row != bwt.terminator_row) lf[row] = next_row[letter_at(row)]++;
    }
    std::string text(bwt.letters.size() - 1, '\0');
    std::size_t row = 0;
    for (auto letter = text.rbegin(); letter != text.rend(); ++letter, row = lf[row]) {
        if (row == bwt.terminator_row) {
            throw InputError("no text has this BWT: LF comes to the terminator too soon");
        }
        *letter = bwt.letters[row];
    }
    return text;
}

/// The byte values, the most recently used first.
class RecencyList {
public:
    RecencyList() { std::iota(values_.begin(), values_.end(), char{0}); }

    [[nodiscard]] std::uint8_t rank_of(char value) const {
        return static_cast<std::uint8_t>(
            std::string_view(values_.data(), values_.size()).find(value));
    }
    char use(std::uint8_t rank) {
        const char value = values_[rank];
        std::memmove(&values_[1], values_.data(), rank);
        return values_[0] = value;
    }

private:
    std::array<char, 256> values_;
};

std::uint64_t take_run_count(std::string_view& code) {
    std::uint64_t count = 0;
    for (unsigned shift = 0; shift < 63 && !code.empty(); shift += 7) {
        const auto byte = static_cast<std::uint8_t>(code.front());
        code.remove_prefix(1);
        count |= std::uint64_t{byte % more_bit} << shift;
        if (byte < more_bit) return count;
    }
    throw InputError("the length of a run is cut off or too large");
}

}  // namespace

Bwt burrows_wheeler(std::string_view text) {
    sort::LargeArray<std::uint16_t> codes(text.size() + 1);
    std::ranges::transform(text, codes.data(), [](unsigned char letter) {
        return static_cast<std::uint16_t>(letter + 1);
    });
    constexpr std::size_t code_count = 257;
    if (codes.size() <= sort::longest_text<std::uint32_t>()) {
        sort::replace_by_bwt(codes.span(), code_count,
                             sort::LargeArray<std::uint32_t>(codes.size()).span());
    } else {
        sort::replace_by_bwt(codes.span(), code_count,
                             sort::LargeArray<std::uint64_t>(codes.size()).span());
    }
    Bwt bwt{std::string(codes.size(), '$')};
    for (std::size_t row = 0; row < codes.size(); ++row) {
        if (codes[row] == 0) {
            bwt.terminator_row = row;
        } else {
            bwt.letters[row] = static_cast<char>(codes[row] - 1);
        }
    }
    return bwt;
}

std::string inverse_burrows_wheeler(const Bwt& bwt) {
    if (bwt.terminator_row >= bwt.letters.size()) {
        throw InputError("no text has this BWT: it lacks the terminator");
    }
    const bool is_short = bwt.letters.size() <= std::numeric_limits<std::uint32_t>::max();
    return is_short ? follow_lf<std::uint32_t>(bwt) : follow_lf<std::uint64_t>(bwt);
}

std::string move_to_front(std::string bytes) {
    RecencyList list;
    for (char& byte : bytes) {
        const std::uint8_t rank = list.rank_of(byte);
        list.use(rank);
        byte = static_cast<char>(rank);
    }
    return bytes;
}

std::string inverse_move_to_front(std::string ranks) {
    RecencyList list;
    for (char& rank : ranks) rank = list.use(static_cast<std::uint8_t>(rank));
    return ranks;
}

std::string run_length_encode(std::string_view bytes) {
    std::string code;
    while (!bytes.empty()) {
        const std::size_t run = std::min(bytes.find_first_not_of(bytes.front()), bytes.size());
        code.append(std::min(run, spelled_run), bytes.front());
        bytes.remove_prefix(run);
        if (run < spelled_run) continue;
        std::size_t more = run - spelled_run;
        for (; more >= more_bit; more /= more_bit) code += static_cast<char>(more | more_bit);
        code += static_cast<char>(more);
    }
    return code;
}

std::string run_length_decode(std::string_view code, std::uint64_t max_size) {
    std::string bytes;
    while (!code.empty()) {
        const char byte = code.front();
        const std::string_view start = code.substr(0, spelled_run);
        std::uint64_t run = std::min(start.find_first_not_of(byte), start.size());
        code.remove_prefix(run);
        if (run == spelled_run) run += take_run_count(code);
        if (run > max_size - bytes.size()) throw InputError("the runs are longer than the data");
        bytes.append(run, byte);
    }
    return bytes;
}

}  // namespace suffice
