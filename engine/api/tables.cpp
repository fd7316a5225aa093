#include <fmt/core.h>

#include <suffice/index.hpp>

#include "engine/api/shard_list.hpp"
#include "engine/fm/locator.hpp"

namespace suffice {
namespace {

void read_pos(const fm::FmIndex& index, fm::Row first, std::span<std::uint64_t> entries) {
    constexpr std::size_t batch_rows = 4096;
    fm::Locator locator(index);
    std::vector<fm::Rows> rows;
    for (std::size_t done = 0; done < entries.size(); done += rows.size()) {
        rows.resize(std::min(batch_rows, entries.size() - done));
        for (std::size_t at = 0; at < rows.size(); ++at) {
            rows[at] = {first + done + at, first + done + at + 1};
        }
        locator.locate(rows, entries.subspan(done, rows.size()));
    }
}

std::uint64_t bwt_entry(const IndexParts& parts, fm::Row row) {
    const text::Symbol symbol = parts.fm.forward.access(row).symbol;
    if (symbol == text::terminator) return terminator_entry;
    return static_cast<std::uint8_t>(text::letter_of(parts.metadata.alphabet, symbol));
}

}  // namespace

std::vector<std::uint64_t> Index::table(Table table, std::uint64_t first,
                                        std::uint64_t last) const {
    const IndexParts& parts = shards_->only_file("a table");
    if (first > last || last > parts.fm.rows()) {
        throw ArgumentError(fmt::format("rows {}-{} do not lie in the table, which has {} rows",
                                        first, last, parts.fm.rows()));
    }
    std::vector<std::uint64_t> entries(last - first);
    const auto fill = [&](const auto& entry_at) {
        for (std::uint64_t row = first; row < last; ++row) entries[row - first] = entry_at(row);
    };
    if (table == Table::pos) {
        read_pos(parts.fm, first, entries);
    } else if (table == Table::bwt) {
        fill([&](fm::Row row) { return bwt_entry(parts, row); });
    } else if (table == Table::lcp && !parts.esa) {
        if (first < last) fill([&lcp = parts.computed_lcp()](fm::Row row) { return lcp[row]; });
    } else {
        const esa::EnhancedSuffixArray& tables = parts.suffix_array("this table");
        fill([&](std::uint64_t row) {
            if (table == Table::lcp) return tables.lcp(row);
            return table == Table::rank ? tables.rank(row) : tables.child(row);
        });
    }
    return entries;
}

}  // namespace suffice
