#include "engine/build/alphabet_choice.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <string>
#include <string_view>

namespace suffice::building {
namespace {

constexpr std::string_view bases = "ACGTU";
constexpr std::string_view ambiguity_codes = "RYSWKMBDHV";
constexpr std::string_view only_amino_acids = "EFIJLOPQZ";
constexpr std::string_view masks_and_gaps = "NX-.*";

/// Removes `letters` from the counts, in both cases, and returns how many there were.
std::uint64_t take_letters(LetterCounts& counts, std::string_view letters) {
    std::uint64_t total = 0;
    for (const char letter : letters) {
        total += std::exchange(counts[letter], 0);
        if (letter >= 'A') total += std::exchange(counts[letter - 'A' + 'a'], 0);
    }
    return total;
}

/// A third of a real protein is letters that are no nucleotide code, so a long sequence without
/// them is dna however ambiguous. Masks and gaps say nothing, unless there is nothing else.
Alphabet sequence_alphabet(LetterCounts counts) {
    constexpr std::uint64_t long_sequence = 100;
    const std::uint64_t plain = take_letters(counts, bases);
    const std::uint64_t amino = take_letters(counts, only_amino_acids);
    const std::uint64_t all = plain + amino + take_letters(counts, ambiguity_codes);
    if (all == 0) {
        return take_letters(counts, "X") > take_letters(counts, "N") ? Alphabet::protein
                                                                     : Alphabet::dna;
    }
    const bool mostly_bases = 10 * plain >= 9 * all;
    const bool ambiguous_bases = 100 * amino <= all && (2 * plain >= all || all >= long_sequence);
    return mostly_bases || ambiguous_bases ? Alphabet::dna : Alphabet::protein;
}

void warn_of_foreign_letters(LetterCounts counts, Alphabet alphabet, const WarningHandler& warn) {
    for (const auto letters : {bases, ambiguity_codes, masks_and_gaps})
        take_letters(counts, letters);
    if (alphabet == Alphabet::protein) take_letters(counts, only_amino_acids);
    const std::uint64_t foreign = std::accumulate(counts.begin(), counts.end(), std::uint64_t{0});
    if (foreign == 0) return;
    const auto commonest = std::ranges::max_element(counts) - counts.begin();
    const std::string example = commonest >= ' ' && commonest <= '~'
                                    ? fmt::format("'{}'", static_cast<char>(commonest))
                                    : fmt::format("byte {:#04x}", commonest);
    warn(
        fmt::format("letters outside the {} alphabet ({}, most often {}) are kept but match "
                    "nothing; to search them, choose another with --alphabet",
                    alphabet == Alphabet::dna ? "dna" : "protein", foreign, example));
}

}  // namespace

std::uint64_t Census::letters() const { return std::reduce(counts.begin(), counts.end()); }

Census& Census::operator+=(const Census& more) {
    std::ranges::transform(counts, more.counts, counts.begin(), std::plus());
    documents += more.documents;
    sequence_records += more.sequence_records;
    return *this;
}

Alphabet choose_alphabet(const Census& census, std::optional<Alphabet> forced,
                         const WarningHandler& on_warning) {
    const bool all_sequences = census.sequence_records == census.documents;
    const Alphabet alphabet =
        forced.value_or(all_sequences ? sequence_alphabet(census.counts) : Alphabet::bytes);
    if (!on_warning) return alphabet;
    if (alphabet != Alphabet::bytes) {
        warn_of_foreign_letters(census.counts, alphabet, on_warning);
    } else if (!forced && census.sequence_records != 0) {
        on_warning(
            "the input mixes FASTA or FASTQ with other text, so all is indexed as bytes: case "
            "matters and there is one strand; choose otherwise with --alphabet");
    }
    return alphabet;
}

}  // namespace suffice::building
