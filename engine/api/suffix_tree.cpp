#include <fmt/core.h>

#include <mutex>

#include <suffice/suffix_tree.hpp>

#include "engine/api/repeat_source.hpp"
#include "engine/esa/exact_search.hpp"
#include "engine/esa/navigation.hpp"
#include "engine/repeats/unknown_letters.hpp"

namespace suffice {

struct SuffixTree::State {
    explicit State(const Index& of)
        : index(of), source(repeat_source(index, "the suffix tree")), tables(source.tables) {}

    [[nodiscard]] sort::Rows checked(sort::Rows rows) const {
        if (!rows.empty() && rows.last <= tables.size()) return rows;
        throw ArgumentError(fmt::format("{}-{} is no range of one or more of the index's {} rows",
                                        rows.first, rows.last, tables.size()));
    }
    [[nodiscard]] sort::Rows rows_of(const Node& node) const {
        return checked({node.first_row, node.last_row});
    }

    [[nodiscard]] text::Position position_of(Place place) const {
        const std::uint64_t length = index.document(place.document).length;
        if (place.start > length) {
            throw ArgumentError(fmt::format("{} is no place in document {}, which has {} letters",
                                            place.start, place.document, length));
        }
        return source.text.documents().extent(place.document).start + place.start;
    }

    /// The letters from a position to its document's end.
    [[nodiscard]] std::uint64_t suffix_length(text::Position position) const {
        const Hit rest = span_at(source, position, tables.size());
        return rest.end - rest.start;
    }

    [[nodiscard]] Node node_of(sort::Rows rows) const {
        return {
            rows.first, rows.last,
            rows.size() == 1 ? suffix_length(tables.pos(rows.first)) : tables.interval(rows).depth};
    }
    static Node node_of(const esa::Locus& locus) {
        return {locus.rows.first, locus.rows.last, locus.depth};
    }

    template <typename Enter, typename Leave>
    void traverse(sort::Rows rows, const Enter& enter, const Leave& leave) const {
        std::vector<esa::LcpInterval> path;
        while (true) {
            const Node node = node_of(rows);
            sort::Row next = rows.last;
            if (enter(node) && !node.is_leaf()) {
                path.push_back(tables.interval(rows));
                next = rows.first;
            } else {
                leave(node);
            }
            for (; !path.empty() && path.back().rows.last == next; path.pop_back()) {
                leave(Node{path.back().rows.first, next, path.back().depth});
            }
            if (path.empty()) return;
            rows = tables.child_at(path.back(), next);
        }
    }

    Index index;
    repeats::Source source;
    const esa::EnhancedSuffixArray& tables;
    std::once_flag found_unknown;
    std::optional<repeats::UnknownLetters> unknown;
};

using Node = SuffixTree::Node;

SuffixTree::SuffixTree(const Index& index) : state_(std::make_shared<State>(index)) {}

Node SuffixTree::root() const { return {0, state_->tables.size(), 0}; }

Node SuffixTree::leaf(Place place) const {
    const text::Position position = state_->position_of(place);
    const sort::Row row = state_->tables.rank(position);
    return {row, row + 1, state_->suffix_length(position)};
}

std::vector<Place> SuffixTree::leaves(const Node& node) const {
    const sort::Rows rows = state_->rows_of(node);
    std::vector<Place> places;
    places.reserve(rows.size());
    for (sort::Row row = rows.first; row < rows.last; ++row) {
        const Hit hit = span_at(state_->source, state_->tables.pos(row), 0);
        places.push_back({hit.document, hit.start});
    }
    return places;
}

std::vector<Node> SuffixTree::children(const Node& node) const {
    const sort::Rows rows = state_->rows_of(node);
    std::vector<Node> nodes;
    if (node.is_leaf()) return nodes;
    state_->tables.for_each_child(state_->tables.interval(rows), [&](sort::Rows child_rows) {
        nodes.push_back(state_->node_of(child_rows));
    });
    return nodes;
}

std::optional<Node> SuffixTree::child(const Node& node, char letter) const {
    const sort::Rows rows = state_->rows_of(node);
    if (node.is_leaf()) return {};
    const text::StoredText& text = state_->source.text;
    const sort::Rows found = esa::find_child(state_->tables, text, state_->tables.interval(rows),
                                             text::symbols_of(text.alphabet())[letter]);
    if (found.empty()) return {};
    return state_->node_of(found);
}

std::optional<Node> SuffixTree::parent(const Node& node) const {
    const sort::Rows rows = state_->rows_of(node);
    const esa::Locus above = esa::parent_locus(state_->tables, rows);
    if (above.rows == rows) return {};
    return State::node_of(above);
}

std::optional<Node> SuffixTree::suffix_link(const Node& node) const {
    const esa::EnhancedSuffixArray& tables = state_->tables;
    const sort::Rows rows = state_->rows_of(node);
    if (node.depth == 0) return {};
    const sort::Row row = tables.rank(tables.pos(rows.first) + 1);
    if (node.is_leaf()) return Node{row, row + 1, node.depth - 1};
    return State::node_of(esa::prefix_locus(tables, row, node.depth - 1));
}

Node SuffixTree::lowest_common_ancestor(const Node& one, const Node& other) const {
    const sort::Rows ones = state_->rows_of(one);
    const sort::Rows others = state_->rows_of(other);
    const sort::Rows both{std::min(ones.first, others.first), std::max(ones.last, others.last)};
    if (both.size() == 1) return one;
    const std::uint64_t depth = esa::shared_by_rows(state_->tables, both.first, both.last - 1);
    return State::node_of(esa::Locus{state_->tables.minima().widen(both, depth), depth});
}

void SuffixTree::top_down(const Node& top, const std::function<bool(const Node&)>& visit) const {
    state_->traverse(state_->rows_of(top), visit, [](const Node&) {});
}

void SuffixTree::bottom_up(const Node& top, const std::function<void(const Node&)>& visit) const {
    const auto always = [](const Node&) { return true; };
    state_->traverse(state_->rows_of(top), always, visit);
}

std::uint64_t SuffixTree::min_lcp(std::uint64_t first_row, std::uint64_t last_row) const {
    return state_->tables.minima().minimum(state_->checked({first_row, last_row}));
}

std::uint64_t SuffixTree::longest_common_extension(Place one, Place other) const {
    const text::Position position = state_->position_of(one);
    const std::uint64_t shared =
        esa::shared_by_positions(state_->tables, position, state_->position_of(other));
    std::call_once(state_->found_unknown, [this] { state_->unknown.emplace(state_->source); });
    return state_->unknown->cut(position, std::min(shared, state_->suffix_length(position)));
}

}  // namespace suffice
