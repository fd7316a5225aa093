#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/input.hpp>
#include <suffice/search_types.hpp>

/// Search by brute force, straight from the definitions. It shares no code with the engine.
namespace suffice::testing {

struct Corpus {
    Alphabet alphabet = Alphabet::dna;
    std::vector<std::string> documents;
};

/// A query as it lies along the forward text for one strand.
struct StrandQuery {
    std::string letters;
    std::size_t exact_first = 0;  ///< No error may fall in this many leftmost letters.
    std::size_t exact_last = 0;   ///< Nor in this many rightmost. The two never overlap.
};

StrandQuery along_text(std::string_view query, Strand strand, const SearchOptions& options);

/// IUPAC codes are complemented too; any other letter stays.
std::string reverse_complement(std::string_view letters);

bool letters_match(char query, char text, Alphabet alphabet, const SearchOptions& options = {});

/// What Index::search must return for valid options. With K errors, a start far from any hit
/// costs O(K^2), and one near a hit O(K * query length).
std::vector<Hit> reference_search(const Corpus& corpus, std::string_view query,
                                  const SearchOptions& options = {});

}  // namespace suffice::testing
