// The repeats of an index of profile full; with another, each function throws
// IncompatibleIndexError. Options that do not fit are an ArgumentError.
//
// A repeat holds no letter that matches nothing (N, X), and crosses no document's end. Handlers are
// called on the caller's thread, in an order that depends on text and options alone. What they are
// given dies with the call. An exception from one ends the search and reaches its caller.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <span>

#include <suffice/index.hpp>

namespace suffice {

enum class RepeatKind : std::uint8_t {
    maximal,       ///< Every extension, left or right, loses an occurrence.
    supermaximal,  ///< Part of no other repeat.
    longest,       ///< No repeat is longer.
    frequent,      ///< Every string within the bounds on length and count.
};

struct RepeatOptions {
    RepeatKind kind = RepeatKind::maximal;
    std::uint64_t min_length = 1;
    std::uint64_t max_length = std::numeric_limits<std::uint64_t>::max();
    std::uint64_t min_count = 2;  ///< With `frequent`, 1 adds the strings that occur once.
    std::uint64_t max_count = std::numeric_limits<std::uint64_t>::max();
    /// Otherwise only one is given, and a repeat takes constant time.
    bool all_occurrences = true;
};

/// A string of the forward strand.
struct Repeat {
    std::uint64_t length = 0;
    /// With `frequent`, the repeat stands for its prefixes from this length on, which occur at the
    /// same places. Otherwise it equals `length`.
    std::uint64_t min_length = 0;
    std::uint64_t count = 0;
    std::span<const Hit> occurrences;  ///< By document and start.
};

/// Repeats come in alphabetical order, except that each follows its extensions. The time is linear
/// in text and output, apart from sorting each repeat's occurrences.
void find_repeats(const Index& index, const RepeatOptions& options,
                  const std::function<void(const Repeat& repeat)>& on_repeat);

struct PairOptions {
    std::uint64_t min_length = 20;
    Strands strands = Strands::forward;
    unsigned threads = 1;  ///< For the reverse strand; 0 means every usable core.
};

/// Two spans with the same letters, or on the reverse strand with reverse-complement letters, that
/// cannot be extended together. The first is not after the other. They are the same span only if it
/// is its own reverse complement.
struct RepeatPair {
    std::uint64_t length = 0;
    std::uint64_t document = 0;
    std::uint64_t start = 0;
    std::uint64_t other_document = 0;
    std::uint64_t other_start = 0;
    Strand strand = Strand::forward;

    friend auto operator<=>(const RepeatPair&, const RepeatPair&) = default;
};

/// Gives each maximal repeated pair once, the forward ones first.
void find_pairs(const Index& index, const PairOptions& options,
                const std::function<void(const RepeatPair& pair)>& on_pair);

struct RepeatedSpanOptions {
    std::uint64_t min_length = 20;
    std::uint64_t min_count = 2;  ///< More than 2 only on the forward strand.
    Strands strands = Strands::forward;
    unsigned threads = 1;  ///< For the reverse strand; 0 means every usable core.
};

/// Gives the spans that repeats cover, by document and start. Spans that overlap or touch are
/// merged. Takes a bit of memory a letter.
void find_repeated_spans(const Index& index, const RepeatedSpanOptions& options,
                         const std::function<void(const Hit& span)>& on_span);

}  // namespace suffice
