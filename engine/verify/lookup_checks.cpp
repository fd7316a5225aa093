#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "engine/sort/prefetch.hpp"
#include "engine/verify/checks.hpp"

namespace suffice::verify {
namespace {

/// A bit for each position.
sort::LargeArray<std::uint8_t> sampled_positions(Symbols symbols, std::uint32_t rate) {
    sort::LargeArray<std::uint8_t> sampled(symbols.size() / 8 + 1);
    std::uint32_t until_sample = 0;
    for (std::size_t at = 0; at < symbols.size(); ++at) {
        if (until_sample == 0) sampled[at / 8] |= static_cast<std::uint8_t>(1U << at % 8);
        until_sample = (until_sample == 0 ? rate : until_sample) - 1;
        if (symbols[at] == text::terminator) until_sample = 0;
    }
    return sampled;
}

/// The last symbol is a terminator, which stops this inside the text.
std::optional<std::uint64_t> qgram_at(const fm::QgramCoding& coding, const text::Symbol* symbols) {
    std::uint64_t code = 0;
    for (unsigned at = 0; at < coding.length; ++at) {
        const std::uint16_t digit = coding.digits[symbols[at]];
        if (digit == fm::QgramCoding::no_digit) return std::nullopt;
        code = code * coding.base + digit;
    }
    return code;
}

/// An entry may decline to answer. One for an absent q-gram may name any empty range of rows.
void check_qgram(const Audit& audit, const fm::QgramTable& table, std::uint64_t code,
                 fm::Rows right, std::uint64_t rows) {
    const std::optional<fm::Rows> stored = table.rows(code);
    if (!stored || *stored == right) return;
    if (right.empty() && stored->first == stored->last && stored->last <= rows) return;
    audit.fail("qgrams",
               fmt::format("entry {} gives rows {}-{}, where {} rows start with its q-gram", code,
                           stored->first, stored->last, right.size()));
}

}  // namespace

template <typename Entry>
void check_samples(const Audit& audit, const fm::Samples& samples, Symbols symbols,
                   std::span<const Entry> pos) {
    const auto sampled = sampled_positions(symbols, samples.rate);
    std::uint64_t count = 0;
    for (fm::Row row = 0; row <= pos.size(); ++row) {
        sort::prefetch_element(sampled.data(),
                               pos[std::min(row + sort::lookahead, pos.size() - 1)] / 8);
        const bool is_sampled =
            row < pos.size() && (sampled[pos[row] / 8] >> pos[row] % 8 & 1) != 0;
        if (samples.rate > 1) {
            const auto probe = samples.marks.probe(row);
            audit.expect("pos.marks or metadata", "row", row, probe.bit, is_sampled);
            audit.expect("pos.marks", "the count before row", row, probe.ones_before, count);
        }
        if (is_sampled) audit.expect("pos", "row", row, samples.positions[count++], pos[row]);
    }
    audit.expect("pos", "the count before row", pos.size(), samples.positions.size(), count);
}

template <typename Entry>
void check_qgrams(const Audit& audit, const fm::QgramTable& table, Symbols symbols,
                  std::span<const Entry> pos) {
    std::uint64_t code = 0;
    fm::Rows rows;  // of `code`, so far
    const auto advance_to = [&](std::uint64_t next) {
        for (; code < next; ++code, rows = {}) check_qgram(audit, table, code, rows, pos.size());
    };
    for (fm::Row row = 0; row < pos.size(); ++row) {
        const std::size_t ahead = pos[std::min(row + sort::lookahead, pos.size() - 1)];
        sort::prefetch_element(symbols.data(), ahead);
        sort::prefetch_element(symbols.data(), ahead + table.coding().length - 1);
        const auto qgram = qgram_at(table.coding(), &symbols[pos[row]]);
        if (!qgram) continue;
        advance_to(*qgram);
        rows = {rows.empty() ? row : rows.first, row + 1};
    }
    advance_to(table.coding().code_count());
}

template void check_samples(const Audit&, const fm::Samples&, Symbols,
                            std::span<const std::uint32_t>);
template void check_samples(const Audit&, const fm::Samples&, Symbols,
                            std::span<const std::uint64_t>);
template void check_qgrams(const Audit&, const fm::QgramTable&, Symbols,
                           std::span<const std::uint32_t>);
template void check_qgrams(const Audit&, const fm::QgramTable&, Symbols,
                           std::span<const std::uint64_t>);

}  // namespace suffice::verify
