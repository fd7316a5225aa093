#include "tests/support/random_text.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <numeric>
#include <vector>

namespace suffice::testing {
namespace {

/// Choices of letters for a corpus. Few letters give many hits; many give a deep wavelet tree.
std::vector<std::string> letter_pools(Alphabet alphabet) {
    if (alphabet == Alphabet::dna) return {"ACGT", "ACGT", "ACGT", "ACGT", "AAAAACGT", "AT", "A"};
    if (alphabet == Alphabet::protein) {
        return {"ACDEFGHIKLMNPQRSTVWY", "ABCDEFGHIJKLMNOPQRSTUVWYZ", "IL", "AILKM", "LLLLLIVAGSW"};
    }
    std::string every_byte(256, '\0');
    std::iota(every_byte.begin(), every_byte.end(), '\0');
    return {every_byte, "ab", "aAbB[{@`", std::string("\0\1\n\xff", 4),
            "eeeetttaaooiinnsshrdlucmwfgypbvkTAIS    ,.\n\xc3\xa9\xc9\xe9"};
}

/// Letters with rules of their own.
std::string_view odd_letters(Alphabet alphabet) {
    if (alphabet == Alphabet::dna) return "NNNnUuRYSWKMBDHVry";
    if (alphabet == Alphabet::protein) return "XXx*BZJUO";
    return {"\0\xff$N", 4};
}

char other_case(char letter) {
    return std::isalpha(static_cast<unsigned char>(letter)) != 0 ? static_cast<char>(letter ^ 0x20)
                                                                 : letter;
}

}  // namespace

RandomText::RandomText(Alphabet alphabet, std::uint64_t seed) : alphabet_(alphabet), engine_(seed) {
    const auto pools = letter_pools(alphabet);
    letters_ = pools[between(0, pools.size() - 1)];
}

std::size_t RandomText::between(std::size_t least, std::size_t most) {
    return least + engine_() % (most - least + 1);
}

std::string RandomText::letters(std::size_t length) {
    std::string text(length, '\0');
    for (char& letter : text) letter = pick(letters_);
    return text;
}

std::string RandomText::mutated(std::string text, std::size_t count, bool with_indels) {
    for (; count > 0 && !text.empty(); --count) {
        // Errors in the first and the last letter are where searches go wrong.
        const std::size_t last = text.size() - 1;
        const std::size_t at = one_in(6) ? last * between(0, 1) : between(0, last);
        if (!with_indels || one_in(3)) {
            text[at] = pick(letters_);
        } else if (one_in(2)) {
            text.insert(at, 1, pick(letters_));
        } else {
            text.erase(at, 1);
        }
    }
    return text;
}

std::string RandomText::stretch(std::size_t length, std::string_view earlier) {
    if (one_in(8))
        return std::string(between(1, one_in(4) ? length : 3), pick(odd_letters(alphabet_)));
    if (one_in(4)) {
        const std::string period = letters(between(1, 7));
        std::string periodic;
        while (periodic.size() < length) periodic += period;
        return mutated(periodic, between(0, 2), true);
    }
    if (one_in(3) && !earlier.empty()) {
        const std::string copy(earlier.substr(between(0, earlier.size() - 1), length));
        return mutated(copy, between(0, 4), true);
    }
    std::string text = letters(length);
    if (one_in(6)) std::ranges::transform(text, text.begin(), other_case);
    return text;
}

Corpus RandomText::split(std::string_view text, std::size_t documents) {
    std::vector<std::size_t> cuts{0, text.size()};
    while (cuts.size() <= documents) {
        // Cutting twice in one place leaves an empty document.
        cuts.push_back(one_in(5) ? cuts[between(0, cuts.size() - 1)] : between(0, text.size()));
    }
    std::ranges::sort(cuts);
    Corpus result{alphabet_, {}};
    for (std::size_t i = 0; i < documents; ++i) {
        result.documents.emplace_back(text.substr(cuts[i], cuts[i + 1] - cuts[i]));
    }
    return result;
}

Corpus RandomText::corpus(std::size_t size) {
    size = between(one_in(4) ? 1 : (size + 1) / 2, size);
    std::string text;
    while (text.size() < size) text += stretch(between(1, 1 + size / 4), text);
    text.resize(size);
    return split(text, one_in(3) ? 1 : between(2, one_in(3) ? 80 : 6));
}

Corpus RandomText::repeat_family(std::size_t size) {
    const std::string ancestor = letters(between(30, 150));
    std::string text;
    while (text.size() < size) {
        const std::size_t changes = between(0, ancestor.size() / 12);
        const std::string copy = mutated(ancestor, changes, one_in(2));
        text += alphabet_ == Alphabet::dna && one_in(3) ? reverse_complement(copy) : copy;
        text += stretch(between(1, 10), text);
    }
    return split(text, between(1, 5));
}

std::string RandomText::cut(const Corpus& corpus, std::size_t length) {
    // From the joined documents, so that some queries would match only across an end.
    std::string joined;
    std::vector<std::size_t> ends{0};
    for (const std::string& document : corpus.documents) {
        joined += document;
        ends.push_back(joined.size());
    }
    if (one_in(2)) return joined.substr(between(0, joined.size()), length);
    const std::size_t end = ends[between(0, ends.size() - 1)];
    const std::size_t before = one_in(4) ? between(0, length) : length * between(0, 1);
    return joined.substr(end - std::min(end, before), length);
}

std::string RandomText::query(const Corpus& corpus, std::size_t length,
                              const SearchOptions& options) {
    const std::size_t errors = between(0, options.mismatches + options.edits + (one_in(4) ? 1 : 0));
    std::string text = one_in(12) ? "" : mutated(cut(corpus, length), errors, options.edits > 0);
    text.resize(std::min(text.size(), length));
    const std::size_t side = between(0, 1);
    text.insert(side * text.size(), letters(length - text.size()));

    for (std::size_t odd = options.iupac ? between(1, 4) : one_in(8) ? 1 : 0; odd > 0; --odd) {
        text[between(0, length - 1)] = pick(odd_letters(alphabet_));
    }
    const bool change_case = options.ignore_case || (alphabet_ != Alphabet::bytes && one_in(5));
    for (char& letter : text) {
        if (options.equate_il && (letter == 'I' || letter == 'L')) letter = pick("IL");
        if (change_case && one_in(2)) letter = other_case(letter);
    }
    return alphabet_ == Alphabet::dna && one_in(2) ? reverse_complement(text) : text;
}

void for_each_round(std::string_view property, std::size_t rounds,
                    const std::function<void(RandomText&)>& round) {
    if (const char* factor = std::getenv("SUFFICE_TEST_ROUNDS")) rounds *= std::stoul(factor);
    REQUIRE(rounds > 0);
    std::uint64_t first_seed = 0;
    for (const char letter : property) {
        first_seed = first_seed * 131 + static_cast<unsigned char>(letter);
    }
    for (std::size_t number = 0; number < rounds; ++number) {
        for (const Alphabet alphabet : {Alphabet::dna, Alphabet::protein, Alphabet::bytes}) {
            INFO("round ", number);
            RandomText random(alphabet, first_seed + 3 * number + static_cast<unsigned>(alphabet));
            round(random);
        }
    }
}

}  // namespace suffice::testing
