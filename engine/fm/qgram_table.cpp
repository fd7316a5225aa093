#include "engine/fm/qgram_table.hpp"

#include <algorithm>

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
    // Counting waits for a few hundred codes, so that their cache misses overlap.
    std::array<std::uint64_t, 256> codes;
    for (std::size_t first = 0; first < symbols.size(); first += codes.size()) {
        std::size_t found = 0;
        for (const Symbol symbol :
             symbols.subspan(first, std::min(codes.size(), symbols.size() - first))) {
            const std::uint16_t digit = coding_.digits[symbol];
            if (digit == QgramCoding::no_digit) {
                count_gaps_before(symbol);
                continue;
            }
            recent_[run_++ % recent_.size()] = digit;
            code_ = code_ * coding_.base + digit;
            if (run_ < coding_.length) continue;
            codes[found++] = code_;
            __builtin_prefetch(&rows_since_last_[code_ + 1]);
            code_ -= recent_[(run_ - coding_.length) % recent_.size()] * powers_.back();
        }
        for (std::size_t at = 0; at < found; ++at) ++rows_since_last_[codes[at] + 1];
    }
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
    for (const Count count : rows_since_last_) rows += count;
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
