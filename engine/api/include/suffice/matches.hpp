// Exact matches between queries of any length and an index of profile full; with another, each
// function throws IncompatibleIndexError. Options that do not fit are an ArgumentError. Both are
// checked even for an empty batch. Memory grows with the batch: about three bytes a letter, and
// except for MEMs a few words for each span of one query that matches.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include <suffice/index.hpp>

namespace suffice {

enum class MatchKind : std::uint8_t {
    mem,   ///< Maximal exact matches: they cannot be extended on either side.
    smem,  ///< MEMs whose query span lies in that of no longer one, on any strand searched.
    mum,   ///< MEMs whose letters occur once in the index and once in that strand of the query.
};

struct MatchOptions {
    std::uint64_t min_length = 20;
    Strands strands = Strands::both;
    unsigned threads = 1;  ///< 0 means every usable core. No answer depends on it.
};

/// `length` letters of a query that equal those of a document, or on the reverse strand their
/// reverse complement. Starts count from 0 in the query as given and in the forward text.
struct Match {
    std::uint64_t query_start = 0;
    std::uint64_t document = 0;
    std::uint64_t start = 0;
    std::uint64_t length = 0;
    Strand strand = Strand::forward;

    friend auto operator<=>(const Match&, const Match&) = default;
};

/// Calls `on_match` on the caller's thread, in query order. A query's forward matches come first,
/// by query_start, and then its reverse ones, by falling end; ties go by document and start. An
/// exception from the handler ends the search and reaches its caller.
void find_matches(const Index& index, std::span<const std::string_view> queries, MatchKind kind,
                  const MatchOptions& options,
                  const std::function<void(std::size_t query, const Match& match)>& on_match);

/// How much of a query stands in the index, by matches of min_length or more.
struct MatchCoverage {
    std::uint64_t covered = 0;  ///< The query's letters that lie in any such match.
    Match longest;              ///< The first of the longest, or of length 0 if there is none.
};

/// One for each query.
std::vector<MatchCoverage> match_coverage(const Index& index,
                                          std::span<const std::string_view> queries,
                                          const MatchOptions& options = {});

/// For each letter of the query, the length of the longest string that starts there and occurs on
/// a strand searched, or 0 if that is below min_length.
std::vector<std::uint64_t> matching_statistics(const Index& index, std::string_view query,
                                               const MatchOptions& options = {.min_length = 1});

}  // namespace suffice
