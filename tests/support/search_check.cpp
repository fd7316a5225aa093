#include "tests/support/search_check.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "tests/support/search_report.hpp"

namespace suffice::testing {
namespace {

using HitsByQuery = std::vector<std::vector<Hit>>;

std::vector<Method> methods_for(Profile profile, const SearchOptions& options) {
    std::vector<Method> methods{Method::automatic, Method::schemes, Method::backtrack};
    if (options.mismatches + options.edits > 0) return methods;
    methods.push_back(Method::backward);
    if (profile == Profile::full) {
        methods.insert(methods.end(), {Method::binary, Method::lcp_lr, Method::child});
    }
    return methods;
}

/// The columns that the same gaps give, with `=` and `X` judged anew; empty if the gaps do not
/// use up exactly the query and the span.
std::string judged_columns(std::string_view columns, std::string_view query, std::string_view span,
                           Alphabet alphabet, const SearchOptions& options) {
    std::string judged;
    for (const char column : columns) {
        const bool in_query = column != 'D';
        const bool in_text = column != 'I';
        if ((in_query && query.empty()) || (in_text && span.empty())) return {};
        if (in_query && in_text) {
            judged += letters_match(query[0], span[0], alphabet, options) ? '=' : 'X';
        } else {
            judged += column;
        }
        if (in_query) query.remove_prefix(1);
        if (in_text) span.remove_prefix(1);
    }
    return query.empty() && span.empty() ? judged : "";
}

void check_alignment(const Index& index, const Corpus& corpus, std::string_view query,
                     const Hit& hit, const SearchOptions& options) {
    INFO("alignment of ", describe(std::span(&hit, 1)));
    const std::string columns = index.alignment(query, hit, options);
    INFO(columns);
    const StrandQuery strand = along_text(query, hit.strand, options);
    const std::string span = corpus.documents[hit.document].substr(hit.start, hit.end - hit.start);
    REQUIRE(!columns.empty());
    REQUIRE(columns == judged_columns(columns, strand.letters, span, corpus.alphabet, options));
    REQUIRE(columns.size() - std::ranges::count(columns, '=') == hit.distance);
    REQUIRE(columns.starts_with(std::string(strand.exact_first, '=')));
    REQUIRE(columns.ends_with(std::string(strand.exact_last, '=')));
    if (options.edits == 0) REQUIRE(columns.find_first_of("ID") == std::string::npos);
}

void check_batch(const Index& index, const std::vector<std::string>& queries,
                 const SearchOptions& options, const HitsByQuery& expected) {
    INFO("in a batch of ", queries.size(), " that begins with ", describe(queries[0], options));
    const std::vector<std::string_view> views(queries.begin(), queries.end());
    HitsByQuery found(queries.size());
    std::size_t latest = 0;
    index.search(views, options, [&](std::size_t query, std::span<const Hit> hits) {
        REQUIRE(query >= latest);
        REQUIRE(!hits.empty());
        latest = query;
        found.at(query).insert(found.at(query).end(), hits.begin(), hits.end());
    });
    const auto counts = index.count(views, options);
    REQUIRE(counts.size() == queries.size());
    for (std::size_t i = 0; i < queries.size(); ++i) {
        INFO("number ", i, ", ", describe(queries[i], options));
        require_same_hits(found[i], expected[i]);
        REQUIRE(counts[i] == expected[i].size());
    }
}

void check_single(const Index& index, const Corpus& corpus, std::string_view query,
                  const SearchOptions& options, const std::vector<Hit>& expected) {
    INFO(describe(query, options));
    require_same_hits(index.search(query, options), expected);
    REQUIRE(index.count(query, options) == expected.size());
    const std::size_t stride = 1 + expected.size() / 8;
    for (std::size_t row = 0; row < expected.size(); row += stride) {
        check_alignment(index, corpus, query, expected[row], options);
    }
}

}  // namespace

void check_searches(const IndexedCorpus& indexed, const std::vector<std::string>& queries,
                    const SearchOptions& options) {
    INFO(describe(indexed.corpus()));
    HitsByQuery expected;
    for (const std::string& query : queries) {
        expected.push_back(reference_search(indexed.corpus(), query, options));
    }
    // The queries take turns in the single calls, which would otherwise double the time.
    std::size_t turn = 0;
    for (const LaidOutIndex& each : indexed.indexes()) {
        INFO("profile ", std::string(each.layout.name));
        for (const Method method : methods_for(each.layout.profile, options)) {
            SearchOptions with_method = options;
            with_method.method = method;
            const std::size_t single = turn++ % queries.size();
            check_single(each.index, indexed.corpus(), queries[single], with_method,
                         expected[single]);
            if (queries.size() > 1) check_batch(each.index, queries, with_method, expected);
        }
    }
}

}  // namespace suffice::testing
