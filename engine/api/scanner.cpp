#include "engine/api/scanner.hpp"

#include <fmt/core.h>

#include <algorithm>

#include <suffice/error.hpp>

namespace suffice {
namespace {

/// No text holds a terminator, so it serves for the letters that match nothing.
std::vector<text::Symbol> pattern_symbols(std::string letters, Alphabet alphabet, Strand strand) {
    if (strand == Strand::reverse) text::reverse_complement(std::string(letters), letters.data());
    std::vector<text::Symbol> symbols(letters.size());
    std::ranges::transform(letters, symbols.begin(), [alphabet](char letter) {
        const text::Symbol symbol = text::symbols_of(alphabet)[letter];
        return text::can_match(alphabet, symbol) ? symbol : text::terminator;
    });
    return symbols;
}

std::vector<Strand> strands_to_scan(Strands strands, Alphabet alphabet) {
    if (strands == Strands::reverse && alphabet != Alphabet::dna) {
        throw ArgumentError("only dna has a reverse strand; drop --strand, or add --alphabet dna");
    }
    if (strands == Strands::reverse) return {Strand::reverse};
    if (strands == Strands::forward || alphabet != Alphabet::dna) return {Strand::forward};
    return {Strand::forward, Strand::reverse};
}

}  // namespace

Scanner::Scanner(std::span<const std::string> patterns, Alphabet alphabet,
                 const ScanOptions& options, const ScanHandler& on_hits)
    : alphabet_(alphabet), on_hits_(on_hits) {
    const auto make_matcher =
        options.method == ScanMethod::kmp ? classic::kmp_matcher : classic::naive_matcher;
    for (const std::string& letters : patterns) {
        patterns_.push_back({letters.size(), {}});
        for (const Strand strand : strands_to_scan(options.strands, alphabet)) {
            patterns_.back().matchers.emplace_back(
                strand, make_matcher(pattern_symbols(letters, alphabet, strand)));
        }
        const auto symbols = pattern_symbols(letters, alphabet, Strand::forward);
        if (options.on_warning && std::ranges::count(symbols, text::terminator) > 0) {
            options.on_warning(fmt::format(
                "pattern '{:.40}' has a letter that matches nothing in {}; for plain text, add "
                "--alphabet bytes",
                letters, alphabet == Alphabet::dna ? "dna" : "protein"));
        }
    }
}

void Scanner::begin(std::string_view name) {
    name_ = name.empty() ? std::to_string(documents_) : name;
    ++documents_;
    offset_ = 0;
    for (const Pattern& pattern : patterns_) {
        for (const auto& [strand, matcher] : pattern.matchers) matcher->reset();
    }
}

void Scanner::append(std::string_view letters) {
    constexpr std::size_t piece_size = 1 << 14;
    const text::SymbolTable& symbol_of = text::symbols_of(alphabet_);
    letters_ += letters.size();
    for (; !letters.empty(); letters.remove_prefix(piece_.size())) {
        piece_.resize(std::min(piece_size, letters.size()));
        for (std::size_t at = 0; at < piece_.size(); ++at) piece_[at] = symbol_of[letters[at]];
        for (std::size_t number = 0; number < patterns_.size(); ++number) match_piece(number);
        offset_ += piece_.size();
    }
}

void Scanner::match_piece(std::size_t number) {
    const Pattern& pattern = patterns_[number];
    hits_.clear();
    for (const auto& [strand, matcher] : pattern.matchers) {
        ends_.clear();
        matcher->feed(piece_, ends_);
        for (const std::size_t end : ends_) {
            hits_.push_back(
                {documents_ - 1, offset_ + end - pattern.length, offset_ + end, strand});
        }
        std::ranges::inplace_merge(hits_, hits_.end() - ends_.size(), {}, &Hit::start);
    }
    if (!hits_.empty()) on_hits_(number, name_, hits_);
}

ScanSummary Scanner::summary() const {
    ScanSummary summary{alphabet_, letters_, {}};
    for (const Pattern& pattern : patterns_) {
        std::uint64_t& total = summary.comparisons.emplace_back();
        for (const auto& [strand, matcher] : pattern.matchers) total += matcher->comparisons();
    }
    return summary;
}

}  // namespace suffice
