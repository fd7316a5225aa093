#include "engine/fm/extraction.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "engine/fm/compressed_steps.hpp"

namespace suffice::fm {
namespace {

constexpr std::size_t chunks_per_batch = 1024;

/// Writes the `count` symbols before each row's position to its target.
void read_before(const FmIndex& index, std::span<Row> rows, std::span<Symbol* const> targets,
                 std::uint64_t count) {
    std::vector<Symbol> symbols(rows.size());
    while (count-- > 0) {
        step_back(index, rows, symbols);
        for (std::size_t at = 0; at < rows.size(); ++at) targets[at][count] = symbols[at];
    }
}

/// The text's last chunk ends at no sample, but at the last terminator, whose row is known.
void read_final_chunk(const FmIndex& index, text::Position start, std::span<Symbol> symbols) {
    std::ranges::fill(symbols, text::terminator);
    Row row = index.shape->rows_of(text::terminator).last - 1;
    Symbol* const target = symbols.data();
    if (start < index.rows()) read_before(index, {&row, 1}, {&target, 1}, index.rows() - 1 - start);
}

}  // namespace

// Finding a sample's row costs as much as several steps, so dense samples are not all used.
std::uint64_t chunk_size(const FmIndex& index) {
    constexpr std::uint64_t least = 16;
    const std::uint64_t rate = index.samples.rate;
    return (least + rate - 1) / rate * rate;
}

void read_chunks(const FmIndex& index, std::span<const std::uint64_t> chunks,
                 std::span<Symbol> symbols) {
    const std::uint64_t size = chunk_size(index);
    std::vector<Row> rows;
    std::vector<Symbol*> targets;
    for (std::size_t at = 0; at < chunks.size();) {
        rows.clear();
        targets.clear();
        for (; at < chunks.size() && rows.size() < chunks_per_batch; ++at) {
            const text::Position end = (chunks[at] + 1) * size;
            if (end >= index.rows()) {
                read_final_chunk(index, end - size, symbols.subspan(at * size, size));
                continue;
            }
            rows.push_back(end / index.samples.rate);
            targets.push_back(&symbols[at * size]);
        }
        index.sparse_samples.positions.invert(rows);
        index.sparse_samples.rows.select(rows);
        read_before(index, rows, targets, size);
    }
}

void read_symbols(const FmIndex& index, text::Position start, std::span<Symbol> symbols) {
    if (symbols.empty()) return;
    const std::uint64_t size = chunk_size(index);
    std::vector<std::uint64_t> chunks((start % size + symbols.size() + size - 1) / size);
    std::iota(chunks.begin(), chunks.end(), start / size);
    std::vector<Symbol> whole(chunks.size() * size);
    read_chunks(index, chunks, whole);
    std::ranges::copy(std::span(whole).subspan(start % size, symbols.size()), symbols.begin());
}

std::string extract(const FmIndex& index, const text::StoredText& text, text::Position start,
                    text::Position end) {
    constexpr std::uint64_t piece = 1 << 20;
    std::string letters(end - start, '\0');
    std::vector<Symbol> symbols;
    for (std::uint64_t done = 0; done < letters.size(); done += piece) {
        symbols.resize(std::min(piece, letters.size() - done));
        read_symbols(index, start + done, symbols);
        text.spell(start + done, symbols, &letters[done]);
    }
    return letters;
}

}  // namespace suffice::fm
