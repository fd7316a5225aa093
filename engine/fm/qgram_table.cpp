#include "engine/fm/qgram_table.hpp"

#include <algorithm>
#include <utility>

#include "engine/sort/prefetch.hpp"

namespace suffice::fm {

QgramCoding::QgramCoding(const WaveletShape& shape, Alphabet alphabet, unsigned qgram_length)
    : length(qgram_length) {
    digits.fill(no_digit);
    for (Symbol symbol = 0; std::size_t{symbol} < shape.symbol_count(); ++symbol) {
        if (text::can_match(alphabet, symbol) && !shape.rows_of(symbol).empty()) {
            digits[symbol] = static_cast<std::uint16_t>(base++);
        }
    }
}

unsigned QgramCoding::length_for(const WaveletShape& shape, Alphabet alphabet,
                                 std::uint64_t entries) {
    QgramCoding coding(shape, alphabet, max_length);
    while (coding.length > 1 && coding.code_count() > entries) --coding.length;
    return coding.length;
}

std::uint64_t QgramCoding::code_count() const {
    constexpr std::uint64_t too_many = std::uint64_t{1} << 50;
    std::uint64_t count = 1;
    for (unsigned at = 0; at < length; ++at) count = std::min(count * base, too_many);
    return count;
}

QgramTable::QgramTable(format::Container& container, const QgramCoding& coding)
    : coding_(coding), entries_(container, "qgrams") {
    container.expect(coding.length >= 1 && coding.length <= QgramCoding::max_length &&
                         entries_.size() == coding.code_count() + 1,
                     "qgrams");
}

template <typename Count>
QgramWriter<Count>::QgramWriter(const QgramCoding& coding)
    : coding_(coding),
      powers_{1},
      rows_since_last_(coding.code_count() + 1),
      gaps_(coding.code_count() + 1) {
    while (powers_.size() < coding.length) powers_.push_back(powers_.back() * coding.base);
}

template <typename Count>
void QgramWriter<Count>::append(std::span<const Symbol> symbols) {
    while (!symbols.empty()) {
        if (coding_.digits[symbols.front()] == QgramCoding::no_digit) {
            count_gaps_before(symbols.front());
            symbols = symbols.subspan(1);
        } else {
            symbols = symbols.subspan(count_run(symbols));
        }
    }
}

template <typename Count>
std::size_t QgramWriter<Count>::count_run(std::span<const Symbol> symbols) {
    const std::uint64_t base = coding_.base;
    const std::uint64_t length = coding_.length;
    const std::uint64_t oldest_weight = powers_.back() * base;
    Count* counts = rows_since_last_.data() + 1;
    std::uint64_t run = run_;
    std::uint64_t code = code_;

    // Counting waits for a few hundred codes, so that their cache misses overlap.
    std::array<std::uint64_t, 512> codes;
    std::size_t found = 0;
    for (const Symbol symbol : symbols.first(std::min(symbols.size(), codes.size()))) {
        const std::uint16_t digit = coding_.digits[symbol];
        if (digit == QgramCoding::no_digit) break;
        const std::uint64_t oldest = run < length ? 0 : recent_[(run - length) % recent_.size()];
        code = code * base + (digit - oldest * oldest_weight);
        recent_[run++ % recent_.size()] = digit;
        if (run < length) continue;
        codes[found++] = code;
        sort::prefetch_element(counts, code);
    }
    for (std::size_t at = 0; at < found; ++at) ++counts[codes[at]];
    code_ = code;
    return run - std::exchange(run_, run);
}

// Each suffix that meets `unmatched` within q symbols sorts just before some q-gram.
template <typename Count>
void QgramWriter<Count>::count_gaps_before(Symbol unmatched) {
    std::uint64_t code = std::count_if(coding_.digits.begin(), coding_.digits.begin() + unmatched,
                                       [](auto digit) { return digit != QgramCoding::no_digit; });
    for (std::uint64_t before = 0; before <= run_ && before < coding_.length; ++before) {
        if (before > 0) code += recent_[(run_ - before) % recent_.size()] * powers_[before];
        const std::uint64_t next_qgram = code * powers_[coding_.length - 1 - before];
        ++rows_since_last_[next_qgram];
        if (gaps_[next_qgram] < QgramTable::wide_gap) ++gaps_[next_qgram];
    }
    run_ = code_ = 0;
}

template <typename Count>
void QgramWriter<Count>::write(format::ContainerWriter& container) const {
    std::uint64_t rows = 0;
    for (const Count count : rows_since_last_.view()) rows += count;
    succinct::PackedWriter entries(container, "qgrams", rows << QgramTable::gap_width);
    Row first = 0;
    for (std::size_t code = 0; code < gaps_.size(); ++code) {
        first += rows_since_last_[code];
        entries.push(first << QgramTable::gap_width | gaps_[code]);
    }
    entries.finish();
}

template class QgramWriter<std::uint32_t>;
template class QgramWriter<std::uint64_t>;

}  // namespace suffice::fm
