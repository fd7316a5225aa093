// Cases with rows worked out from the definitions. They test the reference as well as the index.

#include <doctest/doctest.h>

#include <suffice/suffice.hpp>

#include "tests/support/search_check.hpp"
#include "tests/support/search_report.hpp"

namespace suffice::testing {
namespace {

using namespace std::string_literals;

struct Example {
    Corpus corpus;
    std::string query;
    SearchOptions options;
    std::string rows;
};

Corpus dna(std::string text) { return {Alphabet::dna, {std::move(text)}}; }
Corpus protein(std::string text) { return {Alphabet::protein, {std::move(text)}}; }
Corpus bytes(std::string text) { return {Alphabet::bytes, {std::move(text)}}; }

void check_examples(const std::vector<Example>& examples) {
    for (const Example& example : examples) {
        const auto hits = reference_search(example.corpus, example.query, example.options);
        CHECK_MESSAGE(describe(hits) == example.rows, describe(example.query, example.options));
        check_searches(IndexedCorpus(example.corpus), {example.query}, example.options);
    }
}

TEST_CASE("one place gives one row") {
    const Corpus gattaca = dna("CCCGATTACACCC");
    check_examples({
        {gattaca, "GATTACA", {.edits = 1}, "0:3-10 + 0"},
        {gattaca,
         "GATTACA",
         {.edits = 1, .all_starts = true},
         "0:2-10 + 1, 0:3-10 + 0, 0:4-10 + 1"},
        {gattaca, "AATTACA", {.edits = 1}, "0:3-10 + 1"},
        {dna("CCCGATACACCC"), "GATTACA", {.edits = 1}, "0:3-9 + 1"},
        {dna("CACACAC"), "CACA", {.edits = 1}, "0:0-4 + 0, 0:2-6 + 0"},
        {dna("CACACAC"), "CAC", {}, "0:0-3 + 0, 0:2-5 + 0, 0:4-7 + 0"},
        {bytes("the monkey has money"), "monkey", {.edits = 1}, "0:4-10 + 0, 0:15-20 + 1"},
    });
}

TEST_CASE("a reverse hit is a hit of the reverse complement") {
    check_examples({
        {dna("AAACCTGATCAAA"), "GATCAGG", {.edits = 1}, "0:3-10 - 0"},
        {dna("TTGAATTCAA"), "GAATTC", {}, "0:2-8 + 0, 0:2-8 - 0"},
        {dna("TTGAATTCAA"), "GAATTC", {.strands = Strands::reverse}, "0:2-8 - 0"},
        {bytes("TTGAATTCAA"), "GAATTC", {}, "0:2-8 + 0"},
    });
}

TEST_CASE("hits reach a document's ends and never cross them") {
    const Corpus three{Alphabet::dna, {"TTTTACG", "GATCCCC", "CCACGGATCC"}};
    check_examples({
        {three, "ACGGAT", {}, "2:2-8 + 0"},
        {three, "ACGGAT", {.max_hits = 1}, "2:2-8 + 0"},
        {{Alphabet::dna, {"GAC", "GAC", "TAC", "GAC"}},
         "AC",
         {},
         "0:1-3 + 0, 1:1-3 + 0, 2:1-3 + 0, 3:1-3 + 0"},
        {dna("GATTCAAAA"), "GATTC", {.edits = 1, .strands = Strands::forward}, "0:0-5 + 0"},
        {dna("AAAACTTAG"), "CTTAG", {.edits = 1, .strands = Strands::forward}, "0:4-9 + 0"},
        {{Alphabet::dna, {"NNNN", "", "TTGACCA"}}, "GACC", {}, "2:2-6 + 0"},
    });
}

TEST_CASE("each alphabet has its own idea of a match") {
    check_examples({
        {dna("GACNTCA"), "GACTTCA", {.mismatches = 1}, "0:0-7 + 1"},
        {dna("GACNTCA"), "GACNTCA", {}, ""},
        {dna("GACNTCA"), "GACNTCA", {.iupac = true}, ""},
        {dna("TTGACAGGTT"), "GAYAGC", {.mismatches = 1, .iupac = true}, "0:2-8 + 1"},
        {dna("TTGACAGGTT"), "GAYAGC", {.mismatches = 1}, ""},
        {dna("CCUGAGGUAGCC"), "TGAGGTAG", {}, "0:2-10 + 0"},
        {protein("MKTAFAK"), "MKTWFAK", {.mismatches = 1}, "0:0-7 + 1"},
        {protein("MKXA*K"), "mkXA*k", {.mismatches = 2}, "0:0-6 + 2"},
        {protein("MKILK"), "KLIK", {.equate_il = true}, "0:1-5 + 0"},
        {bytes("a\0b\377a\0"s), "a\0"s, {}, "0:0-2 + 0, 0:4-6 + 0"},
        {bytes("Ab aB a["), "AB", {.ignore_case = true}, "0:0-2 + 0, 0:3-5 + 0"},
        {bytes("Ab aB a["), "a{", {.ignore_case = true}, ""},
    });
}

TEST_CASE("pinned ends admit no error, and follow the query to the reverse strand") {
    const Corpus both = dna("CATTACAGGGGTGTAATG");  // CATTACA, and its reverse complement
    check_examples({
        {both, "GATTACA", {.mismatches = 1, .exact_prefix = 1}, ""},
        {both, "GATTACA", {.mismatches = 1, .exact_suffix = 6}, "0:0-7 + 1, 0:11-18 - 1"},
        {bytes("abXcd"), "abcd", {.edits = 1, .exact_prefix = 2, .exact_suffix = 1}, "0:0-5 + 1"},
        {bytes("abXcd"), "abcd", {.edits = 1, .exact_prefix = 2, .exact_suffix = 2}, ""},
        {bytes("abd"), "abcd", {.edits = 1, .exact_prefix = 2, .exact_suffix = 1}, "0:0-3 + 1"},
    });
}

TEST_CASE("the hit limit applies after the best hits are chosen") {
    const Corpus words = bytes("cot cat cut cat");
    check_examples({
        {words, "cat", {.mismatches = 1, .max_hits = 1}, "0:0-3 + 1"},
        {words, "cat", {.mismatches = 1, .best = true}, "0:4-7 + 0, 0:12-15 + 0"},
        {words, "cat", {.mismatches = 1, .best = true, .max_hits = 1}, "0:4-7 + 0"},
    });
}

void check_refused(const Corpus& corpus, const std::vector<SearchOptions>& refused) {
    const IndexedCorpus indexed(corpus);
    const std::span<const std::string_view> none;
    for (const SearchOptions& options : refused) {
        INFO(describe("ACGT", options));
        for (const LaidOutIndex& each : indexed.indexes()) {
            CHECK_THROWS_AS((void)each.index.search("ACGT", options), ArgumentError);
            CHECK_THROWS_AS((void)each.index.count("ACGT", options), ArgumentError);
            CHECK_THROWS_AS(each.index.search(none, options, [](auto, auto) {}), ArgumentError);
        }
    }
}

TEST_CASE("options that do not fit are refused, even for an empty batch") {
    check_refused(dna("ACGT"), {{.mismatches = 1, .edits = 1},
                                {.mismatches = 1, .all_starts = true},
                                {.mismatches = 1, .method = Method::backward},
                                {.edits = 1, .method = Method::binary},
                                {.edits = 1, .method = Method::child},
                                {.equate_il = true}});
    check_refused(protein("ACGT"), {{.iupac = true}, {.strands = Strands::reverse}});
    check_refused(bytes("ACGT"),
                  {{.iupac = true}, {.equate_il = true}, {.strands = Strands::reverse}});
}

TEST_CASE("a query that is empty, too long or no longer than K is refused before any hit") {
    const IndexedCorpus indexed(dna("ACGTACGT"));
    const std::string too_long(max_query_length + 1, 'A');
    const std::vector<std::string_view> batch{"ACGT", "AC"};
    const HitHandler no_hits = [](auto, auto) { FAIL_CHECK("a hit came before the error"); };
    for (const LaidOutIndex& each : indexed.indexes()) {
        CHECK_THROWS_AS((void)each.index.search(""), ArgumentError);
        CHECK_THROWS_AS((void)each.index.search(too_long), ArgumentError);
        CHECK_THROWS_AS((void)each.index.count("ACG", {.mismatches = 3}), ArgumentError);
        CHECK_THROWS_AS(each.index.search(batch, {.edits = 2}, no_hits), ArgumentError);
    }
}

}  // namespace
}  // namespace suffice::testing
