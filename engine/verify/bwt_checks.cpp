#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "engine/sort/prefetch.hpp"
#include "engine/sort/suffix_sort.hpp"
#include "engine/verify/checks.hpp"

namespace suffice::verify {
namespace {

using fm::Row;
using text::Symbol;

/// Counts are stored for whole words of digits, so one rank a word shows them all.
void check_rank_counts(const Audit& audit, std::string_view section, const fm::WaveletTree& bwt) {
    const std::string parts = fmt::format("{0} or {0}.blocks", section);
    const std::uint64_t size = bwt.shape().digits();
    succinct::DigitCounts counts{};
    for (std::uint64_t at = 0; at <= size; ++at) {
        if (at % 64 == 0 || at == size) {
            for (unsigned digit = 0; digit < counts.size(); ++digit) {
                audit.expect(parts, "a count before digit", at, bwt.digits().rank(digit, at),
                             counts[digit]);
            }
        }
        ++counts[bwt.digits()[at]];
    }
}

/// The first row whose symbol is not symbol_at(row), or which LF maps to the wrong row.
template <typename SymbolAt>
std::optional<Row> first_wrong_row(const fm::WaveletTree& bwt, SymbolAt symbol_at) {
    std::array<std::uint64_t, text::max_symbols> seen{};
    for (Row row = 0; row < bwt.shape().rows(); ++row) {
        const Symbol symbol = symbol_at(row);
        const Row mapped = bwt.shape().rows_of(symbol).first + seen[symbol]++;
        const fm::SymbolRows stored = bwt.access(row);
        if (stored.symbol != symbol || stored.rows != fm::Rows{mapped, mapped + 1} ||
            mapped >= bwt.shape().rows_of(symbol).last) {
            return row;
        }
    }
    return std::nullopt;
}

template <typename Entry>
sort::LargeArray<Symbol> bwt_of_reversed_documents(Symbols symbols) {
    sort::LargeArray<Symbol> reversed(symbols.size());
    for (auto start = symbols.begin(); start != symbols.end();) {
        const auto end = std::find(start, symbols.end(), text::terminator);
        std::reverse_copy(start, end, &reversed[start - symbols.begin()]);
        start = end + 1;
    }
    sort::replace_by_bwt(reversed.span(), text::max_symbols,
                         sort::LargeArray<Entry>(symbols.size()).span());
    return reversed;
}

/// Where both BWTs are wrong, the fault lies in what they share: the text or the tree's shape.
[[noreturn]] void blame_shared_part(const Audit& audit, const fm::WaveletTree& bwt) {
    if (first_wrong_row(bwt, [&](Row row) { return bwt.access(row).symbol; })) {
        audit.fail("metadata", "its symbol counts and wavelet tree fit neither BWT");
    }
    audit.fail(audit.text_sections(), "neither BWT agrees with it");
}

}  // namespace

template <typename Entry>
void check_bwts(const Audit& audit, const fm::FmIndex& index, std::uint64_t runs, Symbols symbols,
                std::span<const Entry> pos) {
    check_rank_counts(audit, fm::forward_bwt_section, index.forward);
    check_rank_counts(audit, fm::reverse_bwt_section, index.reverse);

    std::uint64_t counted_runs = 0;
    Symbol last = text::max_symbols;
    const auto forward = first_wrong_row(index.forward, [&](Row row) {
        sort::prefetch_element(symbols.data(),
                               pos[std::min(row + sort::lookahead, pos.size() - 1)] - 1);
        const Symbol symbol = pos[row] == 0 ? text::terminator : symbols[pos[row] - 1];
        counted_runs += symbol != last;
        return last = symbol;
    });
    const auto reverse_bwt = bwt_of_reversed_documents<Entry>(symbols);
    const auto reverse = first_wrong_row(index.reverse, [&](Row row) { return reverse_bwt[row]; });

    if (forward && reverse) blame_shared_part(audit, index.forward);
    if (forward || reverse) {
        audit.fail(
            forward ? fm::forward_bwt_section : fm::reverse_bwt_section,
            fmt::format("row {} does not agree with the text", forward ? *forward : *reverse));
    }
    if (runs != counted_runs) {
        audit.fail("metadata",
                   fmt::format("it gives {} BWT runs instead of {}", runs, counted_runs));
    }
}

template void check_bwts(const Audit&, const fm::FmIndex&, std::uint64_t, Symbols,
                         std::span<const std::uint32_t>);
template void check_bwts(const Audit&, const fm::FmIndex&, std::uint64_t, Symbols,
                         std::span<const std::uint64_t>);

}  // namespace suffice::verify
