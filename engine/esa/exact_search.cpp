#include "engine/esa/exact_search.hpp"

#include <algorithm>

namespace suffice::esa {
namespace {

using text::Symbol;

class ExactSearch {
public:
    ExactSearch(const EnhancedSuffixArray& tables, const text::StoredText& text,
                std::span<const Symbol> pattern)
        : tables_(tables), text_(text), pattern_(pattern) {}

    [[nodiscard]] bool can_match() const {
        return std::ranges::all_of(
            pattern_, [&](Symbol symbol) { return text::can_match(text_.alphabet(), symbol); });
    }

    /// One search serves both ends until it meets a row that matches.
    [[nodiscard]] Rows bisect() const {
        Bounds bounds{{0, tables_.size()}};
        while (!bounds.rows.empty()) {
            const Probe probe = probe_middle(bounds);
            if (probe.shared == pattern_.size()) {
                return {edge(bounds.above(probe), false), edge(bounds.below(probe), true)};
            }
            bounds = probe.is_smaller ? bounds.below(probe) : bounds.above(probe);
        }
        return {};
    }

    [[nodiscard]] Rows descend() const {
        Rows rows{0, tables_.size()};
        for (std::size_t matched = 0; matched < pattern_.size();) {
            const text::Position start = tables_.pos(rows.first);
            if (rows.size() == 1) {
                return match(start, matched, pattern_.size()) == pattern_.size() ? rows : Rows{};
            }
            const LcpInterval node = tables_.interval(rows);
            const std::size_t depth = std::min<std::uint64_t>(node.depth, pattern_.size());
            if (match(start, matched, depth) != depth) return {};
            if (depth == pattern_.size()) break;
            rows = child_by_symbol(node, pattern_[depth]);
            if (rows.empty()) return {};
            matched = depth + 1;
        }
        return rows;
    }

    [[nodiscard]] Rows child_by_symbol(const LcpInterval& node, Symbol wanted) const {
        Symbol previous = text::terminator;
        for (Row first = skip_terminators(node); first < node.rows.last;) {
            const Symbol symbol = symbol_at(first, node.depth);
            if (symbol > wanted || symbol <= previous) break;  // the second only after damage
            const Rows child = tables_.child_at(node, first);
            if (symbol == wanted) return child;
            previous = symbol;
            first = child.last;
        }
        return {};
    }

private:
    struct Probe {
        Row row;
        std::size_t shared;  ///< With the pattern.
        bool is_smaller;     ///< Than the pattern, at a symbol where they differ.
    };

    /// The rows still open, and what the rows just outside them share with the pattern.
    struct Bounds {
        Rows rows;
        std::size_t shared_above = 0;
        std::size_t shared_below = 0;

        [[nodiscard]] Bounds above(const Probe& probe) const {
            return {{rows.first, probe.row}, shared_above, probe.shared};
        }
        [[nodiscard]] Bounds below(const Probe& probe) const {
            return {{probe.row + 1, rows.last}, probe.shared, shared_below};
        }
    };

    /// The first offset in [from, to) where the suffix at `start` and the pattern differ, or `to`.
    [[nodiscard]] std::size_t match(text::Position start, std::size_t from, std::size_t to) const {
        while (from < to && text_[start + from] == pattern_[from]) ++from;
        return from;
    }

    [[nodiscard]] Probe probe_middle(const Bounds& bounds) const {
        const Row row = bounds.rows.first + bounds.rows.size() / 2;
        const text::Position start = tables_.pos(row);
        const std::size_t known = std::min(bounds.shared_above, bounds.shared_below);
        const std::size_t shared = match(start, known, pattern_.size());
        return {row, shared, shared < pattern_.size() && text_[start + shared] < pattern_[shared]};
    }

    /// The first row that matches, or with `past_matches` the first after them.
    [[nodiscard]] Row edge(Bounds bounds, bool past_matches) const {
        while (!bounds.rows.empty()) {
            const Probe probe = probe_middle(bounds);
            const bool matches = probe.shared == pattern_.size();
            bounds = matches == past_matches ? bounds.below(probe) : bounds.above(probe);
        }
        return bounds.rows.first;
    }

    [[nodiscard]] Symbol symbol_at(Row row, std::uint64_t depth) const {
        return text_[tables_.pos(row) + depth];
    }

    /// The node's first row that goes on with a letter. Gallops, as most nodes have no terminator.
    [[nodiscard]] Row skip_terminators(const LcpInterval& node) const {
        const auto ends_here = [&](Row row) {
            return symbol_at(row, node.depth) == text::terminator;
        };
        Row row = node.rows.first;
        std::uint64_t step = 1;
        for (; row + step <= node.rows.last && ends_here(row + step - 1); step *= 2) row += step;
        while ((step /= 2) != 0) {
            if (row + step <= node.rows.last && ends_here(row + step - 1)) row += step;
        }
        return row;
    }

    const EnhancedSuffixArray& tables_;
    const text::StoredText& text_;
    std::span<const Symbol> pattern_;
};

}  // namespace

Rows binary_search(const EnhancedSuffixArray& tables, const text::StoredText& text,
                   std::span<const Symbol> pattern) {
    const ExactSearch search(tables, text, pattern);
    return search.can_match() ? search.bisect() : Rows{};
}

Rows child_search(const EnhancedSuffixArray& tables, const text::StoredText& text,
                  std::span<const Symbol> pattern) {
    const ExactSearch search(tables, text, pattern);
    return search.can_match() ? search.descend() : Rows{};
}

Rows find_child(const EnhancedSuffixArray& tables, const text::StoredText& text,
                const LcpInterval& node, Symbol symbol) {
    return ExactSearch(tables, text, {}).child_by_symbol(node, symbol);
}

}  // namespace suffice::esa
