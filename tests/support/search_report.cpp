#include "tests/support/search_report.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>

namespace suffice::testing {
namespace {

std::string quoted_letters(std::string_view letters) {
    constexpr std::size_t most_shown = 10'000;
    std::string shown = "\"";
    for (const char letter : letters.substr(0, most_shown)) {
        const bool plain = letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
        shown += plain ? std::string(1, letter)
                       : fmt::format("\\{:03o}", static_cast<unsigned char>(letter));
    }
    return fmt::format("{}\"{} ({} letters)", shown, letters.size() > most_shown ? "..." : "",
                       letters.size());
}

}  // namespace

std::string describe(const Corpus& corpus) {
    constexpr const char* alphabets[] = {"dna", "protein", "bytes"};
    std::string words = fmt::format("{} documents", alphabets[static_cast<int>(corpus.alphabet)]);
    for (std::size_t number = 0; number < corpus.documents.size(); ++number) {
        words += fmt::format("\n  {}: {}", number, quoted_letters(corpus.documents[number]));
    }
    return words;
}

std::string describe(std::string_view query, const SearchOptions& options) {
    constexpr const char* strands[] = {"both", "forward", "reverse"};
    constexpr const char* methods[] = {"automatic", "backward", "binary",   "lcp_lr",
                                       "child",     "schemes",  "backtrack"};
    std::string words = fmt::format("query {}\n  method={} strands={}", quoted_letters(query),
                                    methods[static_cast<int>(options.method)],
                                    strands[static_cast<int>(options.strands)]);
    const auto add = [&](std::string_view name, auto value) {
        if (value) words += fmt::format(" {}={}", name, value);
    };
    add("mismatches", options.mismatches);
    add("edits", options.edits);
    add("all_starts", options.all_starts);
    add("iupac", options.iupac);
    add("ignore_case", options.ignore_case);
    add("equate_il", options.equate_il);
    add("exact_prefix", options.exact_prefix);
    add("exact_suffix", options.exact_suffix);
    add("best", options.best);
    add("max_hits", options.max_hits);
    return words;
}

std::string describe(std::span<const Hit> hits) {
    std::string words;
    for (const Hit& hit : hits) {
        words += fmt::format("{}{}:{}-{} {} {}", words.empty() ? "" : ", ", hit.document, hit.start,
                             hit.end, hit.strand == Strand::forward ? '+' : '-', hit.distance);
    }
    return words;
}

void require_same_hits(std::span<const Hit> found, std::span<const Hit> expected) {
    const auto difference = [&] {
        const std::size_t row = std::ranges::mismatch(found, expected).in1 - found.begin();
        const auto from_row = [&](std::span<const Hit> hits) {
            return describe(hits.subspan(row, std::min<std::size_t>(8, hits.size() - row)));
        };
        return fmt::format("{} rows for {}; from row {} on\n  found    {}\n  expected {}",
                           found.size(), expected.size(), row, from_row(found), from_row(expected));
    };
    const bool same = std::ranges::equal(found, expected);
    REQUIRE_MESSAGE(same, difference());
}

}  // namespace suffice::testing
