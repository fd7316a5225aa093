#include "engine/repeats/repeated_strings.hpp"

#include <bitset>
#include <variant>

#include "engine/repeats/interval_scan.hpp"

namespace suffice::repeats {
namespace {

/// A summary is the symbol before all of a node's rows, or `unmatchable` if there is none.
struct MaximalVisitor : FoldVisitor<Symbol> {
    const Source& source;
    const StringHandler& on_repeat;

    [[nodiscard]] Symbol leaf(Row row, std::uint64_t /*parent_depth*/) const {
        return source.left_of(row);
    }
    static void join(Symbol& left, Symbol child, std::uint64_t /*depth*/) {
        if (left != child) left = unmatchable;
    }
    void close(const esa::Locus& node, std::uint64_t /*parent_depth*/, Symbol left) const {
        if (left == unmatchable) on_repeat(node.rows, {node.depth, node.depth});
    }
};

/// A summary tells whether there is an inner node among the rows.
struct SupermaximalVisitor : FoldVisitor<bool> {
    const Source& source;
    const StringHandler& on_repeat;

    static bool leaf(Row /*row*/, std::uint64_t /*parent_depth*/) { return false; }
    static void join(bool& has_inner, bool child, std::uint64_t /*depth*/) { has_inner |= child; }
    void close(const esa::Locus& node, std::uint64_t /*parent_depth*/, bool& has_inner) const {
        if (!has_inner && all_differ_on_the_left(node.rows)) {
            on_repeat(node.rows, {node.depth, node.depth});
        }
        has_inner = true;
    }

    [[nodiscard]] bool all_differ_on_the_left(Rows rows) const {
        std::bitset<text::max_symbols> seen;
        for (Row row = rows.first; row < rows.last; ++row) {
            const Symbol left = source.left_of(row);
            if (left != unmatchable && seen[left]) return false;
            seen[left] = true;
        }
        return true;
    }
};

struct FrequentVisitor : FoldVisitor<std::monostate> {
    const Source& source;
    const UnknownLetters& unknown;
    Bounds lengths;
    Bounds counts;
    const StringHandler& on_strings;

    [[nodiscard]] std::monostate leaf(Row row, std::uint64_t parent_depth) const {
        if (counts.least > 1 || parent_depth >= lengths.most) return {};
        const Position start = source.tables.pos(row);
        const Position end = std::max(source.text.documents().extent_at(start).end, start);
        close({{row, row + 1}, unknown.cut(start, end - start)}, parent_depth, {});
        return {};
    }
    static void join(std::monostate /*node*/, std::monostate /*child*/, std::uint64_t /*depth*/) {}
    void close(const esa::Locus& node, std::uint64_t parent_depth, std::monostate /*node*/) const {
        if (node.rows.size() < counts.least || node.rows.size() > counts.most) return;
        const Bounds edge{std::max(parent_depth + 1, lengths.least),
                          std::min(node.depth, lengths.most)};
        if (edge.least <= edge.most) on_strings(node.rows, edge);
    }
};

}  // namespace

void find_maximal(const Source& source, std::uint64_t min_length, const StringHandler& on_repeat) {
    MaximalVisitor visitor{{}, source, on_repeat};
    IntervalScan(source).fold(min_length, visitor);
}

void find_supermaximal(const Source& source, std::uint64_t min_length,
                       const StringHandler& on_repeat) {
    SupermaximalVisitor visitor{{}, source, on_repeat};
    IntervalScan(source).fold(min_length, visitor);
}

void find_longest(const Source& source, std::uint64_t min_length, const StringHandler& on_repeat) {
    const IntervalScan scan(source);
    std::uint64_t longest = min_length;
    for (Row row = 0; (row = scan.next_sharing(row + 1, longest)) < source.tables.size();) {
        longest = scan.shared(row);
    }
    MaximalVisitor visitor{{}, source, on_repeat};
    scan.fold(longest, visitor);
}

void find_frequent(const Source& source, Bounds lengths, Bounds counts,
                   const StringHandler& on_strings) {
    const IntervalScan scan(source);
    FrequentVisitor visitor{{}, source, scan.unknown(), lengths, counts, on_strings};
    if (counts.least > 1) return scan.fold(lengths.least, visitor);
    for (Row row = 0; row < source.tables.size();) {
        row = scan.fold_subtree(row, lengths.least, visitor);
    }
}

}  // namespace suffice::repeats
