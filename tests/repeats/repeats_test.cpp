#include <doctest/doctest.h>

#include <algorithm>

#include <suffice/repeats.hpp>

#include "tests/support/random_text.hpp"
#include "tests/support/repeat_reference.hpp"
#include "tests/support/search_report.hpp"

namespace suffice::testing {
namespace {

using Substrings = std::map<std::string, std::vector<Place>>;

/// Spells out the length ranges. Fails if a string comes twice.
Substrings found_repeats(const Index& index, const RepeatOptions& options) {
    Substrings found;
    find_repeats(index, options, [&](const Repeat& repeat) {
        REQUIRE(repeat.occurrences.size() == repeat.count);
        const Hit& hit = repeat.occurrences.front();
        const std::string letters =
            plain_letters(index.extract(hit.document, hit.start, hit.end), index.alphabet());
        REQUIRE(letters.size() == repeat.length);
        std::vector<Place> places;
        for (const Hit& copy : repeat.occurrences) places.push_back({copy.document, copy.start});
        for (std::uint64_t length = repeat.min_length; length <= repeat.length; ++length) {
            REQUIRE(found.emplace(letters.substr(0, length), places).second);
        }
    });
    return found;
}

Substrings expected_repeats(const Substrings& all, const RepeatOptions& options) {
    std::map<std::string, std::size_t> most_when_extended;
    std::size_t longest = 0;
    for (const auto& [letters, places] : all) {
        if (places.size() < 2) continue;
        longest = std::max(longest, letters.size());
        for (const auto& shorter : {letters.substr(1), letters.substr(0, letters.size() - 1)}) {
            most_when_extended[shorter] = std::max(most_when_extended[shorter], places.size());
        }
    }
    Substrings expected = all;
    std::erase_if(expected, [&](const auto& entry) {
        const std::size_t length = entry.first.size();
        const std::size_t count = entry.second.size();
        if (length < options.min_length || length > options.max_length) return true;
        if (count < options.min_count || count > options.max_count) return true;
        if (options.kind == RepeatKind::frequent) return false;
        if (count < 2) return true;
        if (options.kind == RepeatKind::longest) return length < longest;
        return most_when_extended[entry.first] >= (options.kind == RepeatKind::maximal ? count : 2);
    });
    return expected;
}

std::vector<RepeatPair> expected_pairs(const Corpus& corpus, const PairOptions& options) {
    std::vector<RepeatPair> pairs;
    for (std::uint64_t document = 0; document < corpus.documents.size(); ++document) {
        for (const Match& match :
             all_mems(corpus, corpus.documents[document], {options.min_length, options.strands})) {
            const auto order =
                Place{document, match.query_start} <=> Place{match.document, match.start};
            if (std::is_gt(order) || (std::is_eq(order) && match.strand == Strand::forward))
                continue;
            pairs.push_back({match.length, document, match.query_start, match.document, match.start,
                             match.strand});
        }
    }
    std::ranges::sort(pairs);
    return pairs;
}

/// The letters of a corpus that some spans cover.
class Mask {
public:
    explicit Mask(const Corpus& corpus) {
        for (const std::string& document : corpus.documents) flags_.emplace_back(document.size());
    }
    void cover(Place place, std::uint64_t length) {
        std::fill_n(flags_[place.document].begin() + place.start, length, true);
    }
    void require_found(const Index& index, const RepeatedSpanOptions& options) const {
        std::vector<Hit> expected;
        for (std::size_t document = 0; document < flags_.size(); ++document) {
            std::ranges::copy(runs_of(flags_[document], document), std::back_inserter(expected));
        }
        std::vector<Hit> found;
        find_repeated_spans(index, options, [&](const Hit& span) { found.push_back(span); });
        require_same_hits(found, expected);
    }

private:
    std::vector<std::vector<bool>> flags_;
};

std::string words_of(const Substrings& substrings) {
    std::string words;
    for (const auto& entry : substrings) words += entry.first + " ";
    return words;
}

TEST_CASE("the repeats of mississippi") {
    const Index index = full_index({Alphabet::bytes, {"mississippi"}});
    CHECK(words_of(found_repeats(index, {.kind = RepeatKind::maximal})) == "i issi p s ");
    CHECK(words_of(found_repeats(index, {.kind = RepeatKind::supermaximal})) == "issi p ");
    CHECK(words_of(found_repeats(index, {.kind = RepeatKind::longest})) == "issi ");
    CHECK(words_of(found_repeats(index, {.kind = RepeatKind::frequent, .min_count = 4})) == "i s ");
}

TEST_CASE("a document's end and a letter that matches nothing end a repeat") {
    const Index split = full_index({Alphabet::bytes, {"pqab", "cdrs", "tuab", "cdvw"}});
    CHECK(found_repeats(split, {.min_length = 3}).empty());
    const Index gapped = full_index({Alphabet::dna, {"ACNGTNNNNacNgu"}});
    CHECK(words_of(found_repeats(gapped, {})) == "AC GT ");
}

TEST_CASE("every kind of repeat equals brute force") {
    for_each_round("repeats", 25, [](RandomText& random) {
        const Corpus corpus = random.corpus(140);
        INFO(describe(corpus));
        const Index index = full_index(corpus);
        const Substrings all = all_substrings(corpus);
        for (const RepeatKind kind : {RepeatKind::maximal, RepeatKind::supermaximal,
                                      RepeatKind::longest, RepeatKind::frequent}) {
            RepeatOptions options{.kind = kind, .min_length = random.between(1, 5)};
            if (random.one_in(2)) options.min_count = random.between(1, 3);
            if (random.one_in(3)) options.max_count = options.min_count + random.between(0, 3);
            if (random.one_in(3)) options.max_length = options.min_length + random.between(0, 3);
            CAPTURE(kind);
            REQUIRE(found_repeats(index, options) == expected_repeats(all, options));
        }

        const RepeatedSpanOptions options{random.between(1, 8), random.between(2, 5)};
        Mask mask(corpus);
        for (const auto& [letters, places] : all) {
            if (letters.size() < options.min_length || places.size() < options.min_count) continue;
            for (const Place& place : places) mask.cover(place, letters.size());
        }
        mask.require_found(index, options);
    });
}

TEST_CASE("pairs, and the spans that they cover, equal brute force") {
    for_each_round("pairs", 25, [](RandomText& random) {
        const Corpus corpus = random.one_in(3) ? random.repeat_family(900) : random.corpus(900);
        INFO(describe(corpus));
        const Index index = full_index(corpus);
        PairOptions options{.min_length = random.between(2, random.one_in(4) ? 300 : 12),
                            .strands = Strands::both};
        if (corpus.alphabet == Alphabet::dna) options.strands = Strands(random.between(0, 2));
        std::vector<RepeatPair> found;
        find_pairs(index, options, [&](const RepeatPair& pair) { found.push_back(pair); });
        std::ranges::sort(found);
        REQUIRE(found == expected_pairs(corpus, options));

        Mask mask(corpus);
        for (const RepeatPair& pair : found) {
            mask.cover({pair.document, pair.start}, pair.length);
            mask.cover({pair.other_document, pair.other_start}, pair.length);
        }
        mask.require_found(index, {.min_length = options.min_length, .strands = options.strands});
    });
}

TEST_CASE("bounds that no repeat could meet are refused") {
    const Index index = full_index({Alphabet::bytes, {"abab"}});
    CHECK_THROWS_AS(found_repeats(index, {.min_length = 0}), ArgumentError);
    CHECK_THROWS_AS(found_repeats(index, {.min_length = 3, .max_length = 2}), ArgumentError);
    CHECK_THROWS_AS(found_repeats(index, {.min_count = 0}), ArgumentError);
    CHECK_THROWS_AS(found_repeats(index, {.min_count = 3, .max_count = 2}), ArgumentError);
    CHECK_THROWS_AS(find_pairs(index, {.strands = Strands::reverse}, {}), ArgumentError);
}

}  // namespace
}  // namespace suffice::testing
