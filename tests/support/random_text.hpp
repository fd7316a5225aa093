#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <random>
#include <string>
#include <string_view>

#include "tests/support/reference.hpp"

namespace suffice::testing {

/// Makes awkward corpora and queries. A seed always gives the same ones.
class RandomText {
public:
    /// The seed also picks the letters in use, from a single one to all of the alphabet.
    RandomText(Alphabet alphabet, std::uint64_t seed);

    [[nodiscard]] Alphabet alphabet() const { return alphabet_; }

    /// Both bounds are included.
    std::size_t between(std::size_t least, std::size_t most);
    bool one_in(std::size_t chances) { return between(1, chances) == 1; }

    /// Independent letters that all match themselves.
    std::string letters(std::size_t length);
    /// `text` after `count` substitutions, or edits of any kind, which may undo each other.
    std::string mutated(std::string text, std::size_t count, bool with_indels);

    /// Up to `size` letters, and at least one: random, periodic and copied stretches, other case
    /// and unmatchable runs, cut into one document or many, of which some are empty.
    Corpus corpus(std::size_t size);
    /// About `size` letters, nearly all in slightly changed copies of one stretch.
    Corpus repeat_family(std::size_t size);

    /// Mostly cut from the corpus, often at or across a document's end, with errors up to just
    /// beyond what `options` allows, and with the letters that `options` is about.
    std::string query(const Corpus& corpus, std::size_t length, const SearchOptions& options);

private:
    char pick(std::string_view choices) { return choices[between(0, choices.size() - 1)]; }
    std::string stretch(std::size_t length, std::string_view earlier);
    std::string cut(const Corpus& corpus, std::size_t length);
    Corpus split(std::string_view text, std::size_t documents);

    Alphabet alphabet_;
    std::mt19937_64 engine_;
    std::string letters_;
};

/// Calls `round` that many times for each alphabet, with seeds that differ with `property`, and
/// names the round if it fails. The environment variable SUFFICE_TEST_ROUNDS multiplies `rounds`.
void for_each_round(std::string_view property, std::size_t rounds,
                    const std::function<void(RandomText&)>& round);

}  // namespace suffice::testing
