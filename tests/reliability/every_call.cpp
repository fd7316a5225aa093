#include "tests/reliability/every_call.hpp"

#include <algorithm>
#include <array>
#include <random>

#include <suffice/draw.hpp>
#include <suffice/matches.hpp>
#include <suffice/repeats.hpp>
#include <suffice/suffix_tree.hpp>

namespace suffice::testing {
namespace {

class Caller {
public:
    Caller(const Index& index, std::uint64_t seed) : index_(index), random_(seed) {}

    template <void (Caller::*calls)()>
    static std::uint64_t make(const Index& index, std::uint64_t seed) {
        Caller caller(index, seed);
        caller.attempt([&] { (caller.*calls)(); });
        return caller.results_;
    }

    void documents() {
        results_ += index_.info().sections.size();
        for (std::uint64_t number = 0; number < index_.document_count(); ++number) {
            attempt([&] {
                const Document document = index_.document(number);
                results_ += (std::string(document.name) + std::string(document.description)).size();
                results_ += index_.extract(number, 0, document.length).size();
            });
        }
    }

    void verification() {
        index_.verify();
        index_.verify({.deep = true});
        ++results_;
    }

    void tables() {
        for (const Table table : {Table::pos, Table::lcp, Table::rank, Table::child, Table::bwt}) {
            const std::uint64_t first = below(rows());
            const std::uint64_t last = std::min(rows(), first + 200);
            attempt([&] { results_ += index_.table(table, first, last).size(); });
        }
    }

    void cursor() {
        Cursor cursor = index_.cursor();
        for (int step = 0; step < 12; ++step) {
            const auto ways = coin() ? cursor.left_extensions() : cursor.right_extensions();
            if (ways.empty()) break;
            const auto& [letter, longer] = ways[below(ways.size())];
            results_ += cursor.extend_left(letter).count() + cursor.extend_right(letter).count();
            cursor = longer;
            if (step % 4 == 1) attempt([&] { results_ += cursor.locate().size(); });
        }
    }

    template <Method method>
    void exact_search() {
        search(any_options(method), {2, 5, 12, 40, 280});
    }

    template <Method method, std::uint32_t SearchOptions::*errors>
    void approximate_search() {
        SearchOptions options = any_options(method);
        const auto most =
            static_cast<std::uint32_t>(1 + below(method == Method::backtrack ? 2 : 4));
        options.*errors = most;
        options.all_starts = options.edits > 0 && coin();
        if (below(4) == 0) options.exact_prefix = 2;
        if (below(4) == 0) options.exact_suffix = 3;
        options.best = below(4) == 0;
        search(options, {most * 3 + 3, 24, method == Method::backtrack ? 30U : 100U});
    }

    void repeats() {
        for (const RepeatKind kind : {RepeatKind::maximal, RepeatKind::supermaximal,
                                      RepeatKind::longest, RepeatKind::frequent}) {
            const RepeatOptions options{
                .kind = kind,
                .min_length = 1 + below(12),
                .min_count = kind == RepeatKind::frequent ? 1 + below(2) : 2,
                .all_occurrences = coin()};
            attempt([&] { find_repeats(index_, options, Tally{results_}); });
        }
    }

    void pairs() {
        const std::uint64_t length = 8 + below(20);
        attempt([&] { find_pairs(index_, {length, any_strands()}, Tally{results_}); });
        find_repeated_spans(index_, {.min_length = length, .strands = any_strands()},
                            Tally{results_});
    }

    void matches() {
        const std::string query = piece(150) + piece(40);
        const std::array<std::string_view, 1> batch{query};
        const MatchOptions options{.min_length = 4 + below(24), .strands = any_strands()};
        for (const MatchKind kind : {MatchKind::mem, MatchKind::smem, MatchKind::mum}) {
            attempt([&] { find_matches(index_, batch, kind, options, Tally{results_}); });
        }
        attempt([&] { results_ += match_coverage(index_, batch, options).size(); });
        results_ += matching_statistics(index_, query).size();
    }

    void suffix_tree() {
        const SuffixTree tree(index_);
        for (int round = 0; round < 8; ++round) attempt([&] { climb(tree); });
        attempt([&] { tree.top_down(tree.root(), [&](const auto&) { return ++results_ > 0; }); });
        tree.bottom_up(tree.root(), Tally{results_});
    }

    void drawings() {
        for (const Drawing drawing : {Drawing::tree, Drawing::intervals, Drawing::dawg,
                                      Drawing::compact_dawg, Drawing::wavelet}) {
            DrawOptions options{.depth = static_cast<std::uint32_t>(below(3))};
            if (drawing != Drawing::wavelet) options.prefix = piece(options.depth == 0 ? 6 : 2);
            attempt([&] { results_ += draw(drawing, index_, options).size(); });
        }
    }

private:
    struct Tally {
        std::uint64_t& results;
        void operator()(const auto&...) const { ++results; }
    };

    static void attempt(const std::function<void()>& call) {
        try {
            call();
        } catch (const Error&) {
            // Damage may be reported or go unnoticed.
        }
    }

    std::uint64_t below(std::uint64_t limit) { return limit == 0 ? 0 : random_() % limit; }
    bool coin() { return below(2) == 0; }
    [[nodiscard]] std::uint64_t rows() const {
        return index_.info().letters + index_.document_count();
    }

    Place any_place() {
        const std::uint64_t document = below(index_.document_count());
        return {document, below(index_.document(document).length)};
    }

    /// Letters of the text as far as it can be read, so that searches get far.
    std::string piece(std::uint64_t length) {
        std::string letters;
        attempt([&] {
            const auto [document, start] = any_place();
            const std::uint64_t end = std::min(start + length, index_.document(document).length);
            letters = index_.extract(document, start, end);
        });
        while (letters.size() < length) letters += "ACGT"[below(4)];
        return letters;
    }

    Strands any_strands() {
        return index_.alphabet() == Alphabet::dna ? static_cast<Strands>(below(3))
                                                  : Strands::forward;
    }

    SearchOptions any_options(Method method) {
        const bool loose = below(3) == 0;
        return {.strands = any_strands(),
                .method = method,
                .iupac = loose && index_.alphabet() == Alphabet::dna,
                .ignore_case = loose && index_.alphabet() == Alphabet::bytes,
                .equate_il = loose && index_.alphabet() == Alphabet::protein,
                .max_hits = below(4) == 0 ? 3U : 0U};
    }

    void search(const SearchOptions& options, std::initializer_list<std::uint64_t> lengths) {
        std::vector<std::string> queries;
        for (const std::uint64_t length : lengths) {
            std::string& query = queries.emplace_back(piece(length));
            if (below(3) == 0) query[below(length)] = "ANRIl"[below(5)];
        }
        const std::vector<std::string_view> batch(queries.begin(), queries.end());
        attempt([&] { results_ += index_.count(batch, options).front(); });
        index_.search(batch, options, [&](std::size_t query, std::span<const Hit> hits) {
            const Hit& hit = hits[below(hits.size())];
            attempt([&] { results_ += index_.alignment(batch[query], hit, options).size(); });
        });
    }

    void climb(const SuffixTree& tree) {
        const Place one = any_place();
        const Place other = any_place();
        const std::uint64_t row = below(rows());
        results_ += tree.min_lcp(row, row + 1 + below(rows() - row));
        results_ += tree.longest_common_extension(one, other);
        results_ += tree.lowest_common_ancestor(tree.leaf(one), tree.leaf(other)).depth;
        // Callers loop like this, and must reach the root.
        for (auto node = tree.parent(tree.leaf(one)); node; node = tree.parent(*node)) {
            results_ += tree.children(*node).size() + (tree.child(*node, 'A') ? 1 : 0);
            results_ += tree.suffix_link(*node) ? tree.leaves(*node).size() : 0;
        }
    }

    const Index& index_;
    std::mt19937_64 random_;
    std::uint64_t results_ = 0;
};

template <Method method>
constexpr auto exactly = Caller::make<&Caller::exact_search<method>>;
template <Method method>
constexpr auto with_mismatches =
    Caller::make<&Caller::approximate_search<method, &SearchOptions::mismatches>>;
template <Method method>
constexpr auto with_edits =
    Caller::make<&Caller::approximate_search<method, &SearchOptions::edits>>;

}  // namespace

std::span<const CallGroup> every_call() {
    static constexpr auto groups = std::to_array<CallGroup>({
        {"documents", Caller::make<&Caller::documents>},
        {"verification", Caller::make<&Caller::verification>},
        {"tables", Caller::make<&Caller::tables>},
        {"cursor", Caller::make<&Caller::cursor>},
        {"exact search", exactly<Method::automatic>},
        {"backward search", exactly<Method::backward>},
        {"binary search", exactly<Method::binary>},
        {"lcp-lr search", exactly<Method::lcp_lr>},
        {"child search", exactly<Method::child>},
        {"mismatches", with_mismatches<Method::automatic>},
        {"mismatches by schemes", with_mismatches<Method::schemes>},
        {"mismatches by backtracking", with_mismatches<Method::backtrack>},
        {"edits", with_edits<Method::automatic>},
        {"edits by schemes", with_edits<Method::schemes>},
        {"edits by backtracking", with_edits<Method::backtrack>},
        {"repeats", Caller::make<&Caller::repeats>},
        {"pairs", Caller::make<&Caller::pairs>},
        {"matches", Caller::make<&Caller::matches>},
        {"suffix tree", Caller::make<&Caller::suffix_tree>},
        {"drawings", Caller::make<&Caller::drawings>},
    });
    return groups;
}

}  // namespace suffice::testing
