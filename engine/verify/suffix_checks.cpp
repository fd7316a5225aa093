#include <algorithm>
#include <array>
#include <numeric>
#include <string>
#include <vector>

#include <suffice/error.hpp>

#include "engine/esa/child_table.hpp"
#include "engine/esa/kasai.hpp"
#include "engine/esa/rank_table.hpp"
#include "engine/sort/suffix_sort.hpp"
#include "engine/verify/checks.hpp"

namespace suffice::verify {
namespace {

/// Terminators come first, in text order; and the suffixes that start with one symbol stand in the
/// order of their tails. By induction on the length, only the suffix array is like that.
template <typename Entry>
bool is_suffix_array(Symbols symbols, std::span<const Entry> pos) {
    std::array<std::uint64_t, text::max_symbols> next{};
    for (std::size_t position = 0; position < symbols.size(); ++position) {
        if (symbols[position] == text::terminator && pos[next[0]] != position) return false;
        ++next[symbols[position]];
    }
    std::exclusive_scan(next.begin(), next.end(), next.begin(), std::uint64_t{0});
    for (std::size_t row = 0; row < pos.size(); ++row) {
        sort::prefetch_element(symbols.data(),
                               pos[std::min(row + sort::lookahead, pos.size() - 1)] - 1);
        if (pos[row] >= pos.size()) return false;
        if (pos[row] == 0 || symbols[pos[row] - 1] == text::terminator) continue;
        const std::uint64_t longer = next[symbols[pos[row] - 1]]++;
        if (longer >= pos.size() || pos[longer] != pos[row] - 1) return false;
    }
    return true;
}

/// Compares a byte table: first its bytes, and then the values that they leave to its other parts.
template <typename Entry, typename StoredAt, typename RightAt>
void check_byte_table(const Audit& audit, const std::string& section, std::span<const Entry> values,
                      const StoredAt& stored_at, const RightAt& right_at) {
    const RawValues bytes = audit.values(section);
    for (sort::Row row = 0; row < values.size(); ++row) {
        audit.expect(section, "the byte of row", row, bytes[row],
                     std::min<std::uint64_t>(values[row], succinct::ByteTable::escape));
    }
    const std::string parts = section + ".large or " + section + ".blocks";
    for (sort::Row row = 0; row < values.size(); ++row) {
        audit.expect(parts, "row", row, stored_at(row), right_at(row));
    }
}

/// The section holds the minimum of each `piece` values. Returns those.
template <typename Values>
std::vector<std::uint64_t> checked_minima(const Audit& audit, std::string_view section,
                                          const Values& values, std::size_t piece) {
    const RawValues stored = audit.values(section);
    std::vector<std::uint64_t> minima;
    for (std::size_t first = 0; first < values.size(); first += piece) {
        minima.push_back(*std::min_element(
            values.begin() + first, values.begin() + std::min(first + piece, values.size())));
        audit.expect(section, "entry", first / piece, stored[first / piece], minima.back());
    }
    return minima;
}

template <typename Entry>
void check_range_minima(const Audit& audit, std::span<const Entry> lcp) {
    const auto blocks = checked_minima(audit, "lcp.minima", lcp, esa::RangeMinima::block_rows);
    const std::size_t groups =
        checked_minima(audit, "lcp.sparse", blocks, esa::RangeMinima::group_blocks).size();
    // Each further level joins two halves from the level below, which has passed already.
    const RawValues sparse = audit.values("lcp.sparse");
    for (std::size_t at = groups; at < sparse.size(); ++at) {
        const std::size_t half = std::size_t{1} << (at / groups - 1);
        const std::size_t second = at % groups + half < groups ? half : 0;
        audit.expect("lcp.sparse", "entry", at, sparse[at],
                     std::min(sparse[at - groups], sparse[at - groups + second]));
    }
}

}  // namespace

template <typename Entry>
sort::LargeArray<Entry> proven_pos(Symbols symbols) {
    sort::LargeArray<Entry> pos(symbols.size());
    sort::sort_suffixes(symbols, text::max_symbols, pos.span());
    if (!is_suffix_array(symbols, pos.view())) {
        throw Error(
            "sorting the text's suffixes gave a wrong order, so the index cannot be checked; this "
            "is a fault in Suffice or in the machine's memory");
    }
    return pos;
}

template <typename Entry>
void check_tree_tables(const Audit& audit, const esa::EnhancedSuffixArray& tables, Symbols symbols,
                       sort::LargeArray<Entry> pos) {
    auto rank = esa::rank_table(pos.view());
    const RawValues stored_rank = audit.values(esa::rank_section);
    for (text::Position at = 0; at < rank.size(); ++at) {
        audit.expect(esa::rank_section, "position", at, stored_rank[at], rank[at]);
    }

    const auto lcp = esa::kasai_lcp(symbols, pos.view(), rank.view());
    pos = {};
    rank = {};
    check_byte_table(
        audit, esa::lcp_section, lcp.view(), [&](sort::Row row) { return tables.lcp(row); },
        [&](sort::Row row) { return lcp[row]; });
    check_range_minima(audit, lcp.view());

    const auto distances = esa::child_distances(lcp.view());
    check_byte_table(
        audit, esa::child_section, distances.view(),
        [&](sort::Row row) { return tables.child(row); },
        [&](sort::Row row) {
            const bool links_up = row + 1 == lcp.size() || lcp[row] > lcp[row + 1];
            return links_up ? row - distances[row] : row + distances[row];
        });
}

template sort::LargeArray<std::uint32_t> proven_pos(Symbols);
template sort::LargeArray<std::uint64_t> proven_pos(Symbols);
template void check_tree_tables(const Audit&, const esa::EnhancedSuffixArray&, Symbols,
                                sort::LargeArray<std::uint32_t>);
template void check_tree_tables(const Audit&, const esa::EnhancedSuffixArray&, Symbols,
                                sort::LargeArray<std::uint64_t>);

}  // namespace suffice::verify
