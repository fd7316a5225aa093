#include "tests/support/reference.hpp"

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <tuple>

namespace suffice::testing {
namespace {

char ascii_upper(char letter) {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
}

std::string_view bases_of(char letter, bool iupac) {
    // Each entry is a code, and then the bases it stands for.
    static constexpr std::string_view meanings[] = {"AA",   "CC",   "GG",   "TT",   "UT",  "RAG",
                                                    "YCT",  "SCG",  "WAT",  "KGT",  "MAC", "BCGT",
                                                    "DAGT", "HACT", "VACG", "NACGT"};
    for (const std::string_view meaning : meanings) {
        if (meaning[0] == ascii_upper(letter) && (iupac || meaning.size() == 2)) {
            return meaning.substr(1);
        }
    }
    return {};
}

/// The best span from one start. Every distance above the allowed one is `out_of_reach`.
struct BestSpan {
    static constexpr std::size_t out_of_reach = SIZE_MAX / 2;
    std::size_t distance = out_of_reach;
    std::size_t length = 0;
};

/// Compares one strand of a query with the beginnings of texts.
class PrefixComparer {
public:
    PrefixComparer(std::string_view query, Strand strand, Alphabet alphabet,
                   const SearchOptions& options)
        : query_(along_text(query, strand, options)), options_(options) {
        for (const char letter : query_.letters) {
            auto& matched = matched_[static_cast<unsigned char>(letter)];
            if (matched.any()) continue;
            for (std::size_t value = 0; value < matched.size(); ++value) {
                matched[value] = letters_match(letter, static_cast<char>(value), alphabet, options);
            }
        }
    }

    [[nodiscard]] BestSpan best_span(std::string_view text) const {
        const std::size_t pinned = query_.exact_first + query_.exact_last;
        return options_.edits > 0 && pinned < size() ? by_edits(text) : by_mismatches(text);
    }

private:
    [[nodiscard]] std::size_t size() const { return query_.letters.size(); }

    [[nodiscard]] bool matches(std::size_t at, char letter) const {
        return matched_[static_cast<unsigned char>(query_.letters[at])]
                       [static_cast<unsigned char>(letter)];
    }

    /// Whether `text` begins with `count` letters of the query, from `first` on.
    [[nodiscard]] bool begins_with(std::string_view text, std::size_t first,
                                   std::size_t count) const {
        if (text.size() < count) return false;
        for (std::size_t i = 0; i < count; ++i) {
            if (!matches(first + i, text[i])) return false;
        }
        return true;
    }

    [[nodiscard]] BestSpan by_mismatches(std::string_view text) const {
        if (text.size() < size()) return {};
        std::size_t distance = 0;
        for (std::size_t i = 0; i < size(); ++i) {
            if (matches(i, text[i])) continue;
            const bool pinned = i < query_.exact_first || i >= size() - query_.exact_last;
            if (pinned || ++distance > options_.mismatches) return {};
        }
        return {distance, size()};
    }

    [[nodiscard]] BestSpan by_edits(std::string_view text) const {
        if (!begins_with(text, 0, query_.exact_first)) return {};
        text.remove_prefix(query_.exact_first);
        const auto rank = [&](const BestSpan& span) {
            const std::size_t gap = std::max(span.length, size()) - std::min(span.length, size());
            return std::tuple(span.distance, gap, span.length);
        };
        BestSpan best;
        const std::vector<std::size_t> distances = middle_distances(text);
        for (std::size_t middle = 0; middle < distances.size(); ++middle) {
            const BestSpan span{distances[middle], query_.exact_first + middle + query_.exact_last};
            if (span.distance <= options_.edits && rank(span) < rank(best) &&
                begins_with(text.substr(middle), size() - query_.exact_last, query_.exact_last)) {
                best = span;
            }
        }
        return best;
    }

    /// Entry j is the edit distance of the query's unpinned middle to the first j letters of
    /// `text`, if that is within K; other entries are above K or absent. The textbook table, row
    /// by row, without the cells more than K off the diagonal, which all exceed K.
    [[nodiscard]] std::vector<std::size_t> middle_distances(std::string_view text) const {
        const std::size_t k = options_.edits;
        const std::size_t rows = size() - query_.exact_first - query_.exact_last;
        std::vector<std::size_t> row;
        for (std::size_t j = 0; j <= std::min(k, text.size()); ++j) row.push_back(j);
        for (std::size_t i = 1; i <= rows; ++i) {
            if (row.size() <= text.size()) row.push_back(BestSpan::out_of_reach);
            const std::size_t first = i > k ? i - k : 1;
            if (first > row.size()) return {};
            std::size_t diagonal = row[first - 1];
            row[first - 1] = i > k ? BestSpan::out_of_reach : i;
            std::size_t least = row[first - 1];
            for (std::size_t j = first; j < row.size(); ++j) {
                const std::size_t above = row[j];
                const bool same = matches(query_.exact_first + i - 1, text[j - 1]);
                row[j] = std::min({diagonal + (same ? 0 : 1), above + 1, row[j - 1] + 1});
                diagonal = above;
                least = std::min(least, row[j]);
            }
            if (least > k) return {};
        }
        return row;
    }

    StrandQuery query_;
    SearchOptions options_;
    std::bitset<256> matched_[256];  // The text letters that each query letter matches.
};

bool is_site(const std::vector<BestSpan>& spans, std::size_t start) {
    const std::size_t distance = spans[start].distance;
    if (distance == 0) return true;
    if (start > 0 && spans[start - 1].distance <= distance) return false;
    std::size_t after = start + 1;
    while (after < spans.size() && spans[after].distance == distance) ++after;
    return after == spans.size() || spans[after].distance > distance;
}

void scan_strand(const Corpus& corpus, std::string_view query, Strand strand,
                 const SearchOptions& options, std::vector<Hit>& hits) {
    const PrefixComparer comparer(query, strand, corpus.alphabet, options);
    const bool sites_only = options.edits > 0 && !options.all_starts;
    for (std::size_t document = 0; document < corpus.documents.size(); ++document) {
        const std::string_view text = corpus.documents[document];
        std::vector<BestSpan> spans(text.size());
        for (std::size_t start = 0; start < text.size(); ++start) {
            spans[start] = comparer.best_span(text.substr(start));
        }
        for (std::size_t start = 0; start < text.size(); ++start) {
            const auto [distance, length] = spans[start];
            if (distance != BestSpan::out_of_reach && (!sites_only || is_site(spans, start))) {
                hits.push_back({document, start, start + length, strand,
                                static_cast<std::uint32_t>(distance)});
            }
        }
    }
}

}  // namespace

std::string reverse_complement(std::string_view letters) {
    constexpr std::string_view from = "ACGTURYKMBVDHacgturykmbvdh";
    constexpr std::string_view to = "TGCAAYRMKVBHDtgcaayrmkvbhd";
    std::string result(letters.rbegin(), letters.rend());
    for (char& letter : result) {
        if (const auto at = from.find(letter); at != std::string_view::npos) letter = to[at];
    }
    return result;
}

StrandQuery along_text(std::string_view query, Strand strand, const SearchOptions& options) {
    const auto prefix = std::min<std::size_t>(options.exact_prefix, query.size());
    const auto suffix = std::min<std::size_t>(options.exact_suffix, query.size() - prefix);
    if (strand == Strand::forward) return {std::string(query), prefix, suffix};
    return {reverse_complement(query), suffix, prefix};
}

bool letters_match(char query, char text, Alphabet alphabet, const SearchOptions& options) {
    if (alphabet == Alphabet::dna) {
        const std::string_view base = bases_of(text, false);
        return !base.empty() && bases_of(query, options.iupac).find(base) != std::string_view::npos;
    }
    if (alphabet == Alphabet::bytes && !options.ignore_case) return query == text;
    query = ascii_upper(query);
    text = ascii_upper(text);
    if (alphabet == Alphabet::bytes) return query == text;
    if (options.equate_il && (query == 'I' || query == 'L')) return text == 'I' || text == 'L';
    return query == text && query >= 'A' && query <= 'Z' && query != 'X';
}

std::vector<Hit> reference_search(const Corpus& corpus, std::string_view query,
                                  const SearchOptions& options) {
    std::vector<Hit> hits;
    if (options.strands != Strands::reverse) {
        scan_strand(corpus, query, Strand::forward, options, hits);
    }
    if (options.strands != Strands::forward && corpus.alphabet == Alphabet::dna) {
        scan_strand(corpus, query, Strand::reverse, options, hits);
    }
    std::ranges::sort(hits, {},
                      [](const Hit& hit) { return std::tie(hit.document, hit.start, hit.strand); });
    if (options.best && !hits.empty()) {
        const std::uint32_t least = std::ranges::min(hits, {}, &Hit::distance).distance;
        std::erase_if(hits, [&](const Hit& hit) { return hit.distance > least; });
    }
    if (options.max_hits > 0 && hits.size() > options.max_hits) hits.resize(options.max_hits);
    return hits;
}

}  // namespace suffice::testing
