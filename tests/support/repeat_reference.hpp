// Repeats and matches straight from their definitions. Shares no code with the engine.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/matches.hpp>
#include <suffice/suffix_tree.hpp>

#include "tests/support/reference.hpp"

namespace suffice::testing {

/// A full index. Its file is gone, but stays mapped.
Index full_index(const Corpus& corpus);

/// In upper case for sequences, with T for U in dna, and N or X for all that match nothing.
std::string plain_letters(std::string_view letters, Alphabet alphabet);

/// Every string that can match, in plain letters, with its places in order.
std::map<std::string, std::vector<Place>> all_substrings(const Corpus& corpus);

/// The maximal exact matches, sorted. Walks every diagonal.
std::vector<Match> all_mems(const Corpus& corpus, std::string_view query,
                            const MatchOptions& options);

/// The maximal runs of set flags, as spans of one document.
std::vector<Hit> runs_of(const std::vector<bool>& flags, std::uint64_t document);

}  // namespace suffice::testing
