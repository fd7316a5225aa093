// A compact index has no text beside its BWT. So the text is read back first, and everything is
// then compared with what that text gives: only a sound index agrees with itself in this way.
#include <algorithm>
#include <array>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "engine/fm/compressed_steps.hpp"
#include "engine/fm/extraction.hpp"
#include "engine/verify/checks.hpp"

namespace suffice::verify {
namespace {

constexpr std::uint64_t rows_per_piece = 4096;
constexpr std::string_view bit_sections = "bwt.blocks or bwt.groups or bwt.plain or bwt.coded";
constexpr std::string_view set_sections = "sampled or sampled.buckets or sampled.groups";
constexpr std::string_view permutation_sections =
    "samples or samples.has_shortcut or samples.shortcuts";

/// Calls `use` with the numbers from 0 to `count`, `most` at a time, for it to overwrite.
template <typename Use>
void for_each_range(std::uint64_t count, std::uint64_t most, const Use& use) {
    std::vector<std::uint64_t> numbers;
    for (std::uint64_t first = 0; first < count; first += most) {
        numbers.resize(std::min(most, count - first));
        std::iota(numbers.begin(), numbers.end(), first);
        use(first, std::span(numbers));
    }
}

void check_bit_counts(const Audit& audit, const fm::WaveletTree& bwt) {
    using succinct::Piece;
    std::array<Piece, succinct::CompressedBits::batch_size> pieces;
    std::uint64_t ones = 0;
    const auto check = [&](std::uint64_t /*first*/, std::span<std::uint64_t> indexes) {
        for (std::uint64_t& index : indexes) index *= Piece::size;
        bwt.bits().read(indexes, pieces);
        for (std::size_t at = 0; at < indexes.size(); ++at) {
            audit.expect(bit_sections, "the count before bit", indexes[at], pieces[at].ones_before,
                         ones);
            ones = pieces[at].rank(Piece::size);
        }
    };
    for_each_range(bwt.shape().digits() / Piece::size + 1, pieces.size(), check);
}

/// Each way of reading the samples undoes the other.
void check_sample_lookups(const Audit& audit, const fm::FmIndex& index) {
    const fm::SparseSamples& samples = index.sparse_samples;
    const std::uint64_t count = samples.positions.values().size();
    for_each_range(
        count, rows_per_piece, [&](std::uint64_t first, std::span<std::uint64_t> numbers) {
            samples.positions.invert(numbers);
            for (std::size_t at = 0; at < numbers.size(); ++at) {
                audit.expect(permutation_sections, "the inverse of", first + at,
                             numbers[at] < count ? samples.positions.values()[numbers[at]] : count,
                             first + at);
            }
            std::iota(numbers.begin(), numbers.end(), first);
            samples.rows.select(numbers);
            for (std::size_t at = 0; at < numbers.size(); ++at) {
                audit.expect(set_sections, "the row of sample", first + at,
                             samples.rows.find(numbers[at]).value_or(count), first + at);
            }
        });
}

}  // namespace

void read_compact_text(const Audit& audit, const fm::FmIndex& index,
                       std::span<text::Symbol> symbols) {
    check_bit_counts(audit, index.forward);
    check_sample_lookups(audit, index);
    constexpr std::uint64_t piece = 1 << 20;
    for (text::Position start = 0; start < symbols.size(); start += piece) {
        fm::read_symbols(index, start,
                         symbols.subspan(start, std::min(piece, symbols.size() - start)));
    }
}

template <typename Entry>
void check_compact_index(const Audit& audit, const fm::FmIndex& index,
                         const text::Documents& documents, std::uint64_t runs, Symbols symbols,
                         std::span<const Entry> pos) {
    const std::string suspects = audit.text_sections();
    const std::uint64_t rate = index.samples.rate;
    std::array<std::uint64_t, text::max_symbols> seen{};
    std::vector<text::Symbol> stored(rows_per_piece);
    std::uint64_t counted_runs = 0;
    text::Symbol last = text::max_symbols;
    for_each_range(pos.size(), rows_per_piece, [&](fm::Row first, std::span<fm::Row> mapped) {
        fm::step_back(index, mapped, stored);
        for (fm::Row row = first; row < first + mapped.size(); ++row) {
            const text::Position before = (pos[row] == 0 ? pos.size() : pos[row]) - 1;
            const text::Symbol symbol = symbols[before];
            counted_runs += symbol != std::exchange(last, symbol);
            audit.expect(suspects, "the symbol of row", row, stored[row - first], symbol);
            audit.expect(suspects, "the step back from row", row, mapped[row - first],
                         symbol == text::terminator
                             ? documents.extent_at(before).document
                             : index.shape->rows_of(symbol).first + seen[symbol]++);
            const auto sample = index.sparse_samples.rows.find(row);
            audit.expect(
                suspects, "the sample of row", row,
                sample ? index.sparse_samples.positions.values()[*sample] * rate : pos.size(),
                pos[row] % rate == 0 ? pos[row] : pos.size());
        }
    });
    for (text::Symbol symbol = 1; std::size_t{symbol} < index.shape->symbol_count(); ++symbol) {
        audit.expect("metadata", "the count of symbol", symbol, index.shape->rows_of(symbol).size(),
                     seen[symbol]);
    }
    audit.expect("metadata", "the count of BWT runs before row", pos.size(), runs, counted_runs);
}

template void check_compact_index(const Audit&, const fm::FmIndex&, const text::Documents&,
                                  std::uint64_t, Symbols, std::span<const std::uint32_t>);
template void check_compact_index(const Audit&, const fm::FmIndex&, const text::Documents&,
                                  std::uint64_t, Symbols, std::span<const std::uint64_t>);

}  // namespace suffice::verify
