#include "tests/support/repeat_reference.hpp"

#include <algorithm>
#include <cctype>

#include "tests/support/indexed_corpus.hpp"

namespace suffice::testing {
namespace {

bool is_unknown(char plain, Alphabet alphabet) {
    return alphabet != Alphabet::bytes && plain == (alphabet == Alphabet::dna ? 'N' : 'X');
}

/// Calls found(query start, text start, length) for each run of matching letters on a diagonal.
template <typename Found>
void walk_diagonals(std::string_view query, std::string_view text, Alphabet alphabet,
                    const Found& found) {
    const auto walk = [&](std::size_t in_query, std::size_t in_text) {
        for (std::size_t run = 0; in_query <= query.size() && in_text <= text.size();
             ++in_query, ++in_text) {
            if (in_query < query.size() && in_text < text.size() &&
                query[in_query] == text[in_text] && !is_unknown(text[in_text], alphabet)) {
                ++run;
            } else if (run > 0) {
                found(in_query - run, in_text - run, run);
                run = 0;
            }
        }
    };
    for (std::size_t start = 0; start < query.size(); ++start) walk(start, 0);
    for (std::size_t start = 1; start < text.size(); ++start) walk(0, start);
}

}  // namespace

Index full_index(const Corpus& corpus) {
    return IndexedCorpus(corpus, std::span(index_layouts).first(1)).indexes().front().index;
}

std::string plain_letters(std::string_view letters, Alphabet alphabet) {
    std::string plain(letters);
    if (alphabet == Alphabet::bytes) return plain;
    for (char& letter : plain) {
        letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
        if (alphabet == Alphabet::dna && letter == 'U') letter = 'T';
        if (!letters_match(letter, letter, alphabet))
            letter = alphabet == Alphabet::dna ? 'N' : 'X';
    }
    return plain;
}

std::map<std::string, std::vector<Place>> all_substrings(const Corpus& corpus) {
    std::map<std::string, std::vector<Place>> places;
    for (std::size_t document = 0; document < corpus.documents.size(); ++document) {
        const std::string text = plain_letters(corpus.documents[document], corpus.alphabet);
        for (std::size_t start = 0; start < text.size(); ++start) {
            for (std::size_t last = start;
                 last < text.size() && !is_unknown(text[last], corpus.alphabet); ++last) {
                places[text.substr(start, last + 1 - start)].push_back({document, start});
            }
        }
    }
    return places;
}

std::vector<Match> all_mems(const Corpus& corpus, std::string_view query,
                            const MatchOptions& options) {
    std::vector<Match> matches;
    for (const Strand strand : {Strand::forward, Strand::reverse}) {
        const bool is_reverse = strand == Strand::reverse;
        if (options.strands == (is_reverse ? Strands::forward : Strands::reverse)) continue;
        if (is_reverse && corpus.alphabet != Alphabet::dna) continue;
        std::string letters = plain_letters(query, corpus.alphabet);
        if (is_reverse) letters = reverse_complement(letters);
        for (std::size_t document = 0; document < corpus.documents.size(); ++document) {
            walk_diagonals(letters, plain_letters(corpus.documents[document], corpus.alphabet),
                           corpus.alphabet,
                           [&](std::size_t from, std::size_t start, std::size_t length) {
                               if (length < options.min_length) return;
                               if (is_reverse) from = query.size() - from - length;
                               matches.push_back({from, document, start, length, strand});
                           });
        }
    }
    std::ranges::sort(matches);
    return matches;
}

std::vector<Hit> runs_of(const std::vector<bool>& flags, std::uint64_t document) {
    std::vector<Hit> runs;
    for (std::size_t at = 0; at < flags.size(); ++at) {
        if (!flags[at]) continue;
        if (at == 0 || !flags[at - 1]) runs.push_back({document, at, at});
        ++runs.back().end;
    }
    return runs;
}

}  // namespace suffice::testing
