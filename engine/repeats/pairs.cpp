#include "engine/repeats/pairs.hpp"

#include <vector>

#include "engine/repeats/interval_scan.hpp"
#include "engine/repeats/maximal_matches.hpp"
#include "engine/repeats/reverse_strands.hpp"

namespace suffice::repeats {
namespace {

/// Keeps each open node's positions in linked lists, one for each symbol on their left. The lists
/// of all open nodes lie on one stack; a summary is where a node's lists start on it.
class PairVisitor : public FoldVisitor<std::size_t> {
public:
    PairVisitor(const Source& source, const PositionPairHandler& on_pair)
        : source_(source), on_pair_(on_pair) {}

    std::size_t leaf(Row row, std::uint64_t /*parent_depth*/) {
        if (open_nodes.empty()) {
            cells_.clear();
            lists_.clear();
        }
        lists_.push_back({source_.left_of(row), cells_.size(), cells_.size()});
        cells_.push_back({source_.tables.pos(row), no_cell});
        return lists_.size() - 1;
    }

    /// All but one of the node's lists give pairs with a child's list, so output pays for the loop.
    void join(std::size_t node, std::size_t child, std::uint64_t depth) {
        for (std::size_t later = child; later < lists_.size(); ++later) {
            for (std::size_t earlier = node; earlier < child; ++earlier) {
                const Symbol left = lists_[earlier].left;
                if (left == unmatchable || left != lists_[later].left) {
                    report(lists_[earlier], lists_[later], depth);
                }
            }
        }
        merge_lists(node, child);
    }

    static void close(const esa::Locus& /*node*/, std::uint64_t /*parent_depth*/,
                      std::size_t /*lists*/) {}

private:
    static constexpr std::size_t no_cell = ~std::size_t{0};
    struct Cell {
        Position position;
        std::size_t next;
    };
    struct List {
        Symbol left;
        std::size_t head;
        std::size_t tail;
    };

    void report(const List& ones, const List& others, std::uint64_t length) const {
        for (std::size_t one = ones.head; one != no_cell; one = cells_[one].next) {
            for (std::size_t other = others.head; other != no_cell; other = cells_[other].next) {
                const auto [first, second] =
                    std::minmax(cells_[one].position, cells_[other].position);
                on_pair_(first, second, length);
            }
        }
    }

    void merge_lists(std::size_t node, std::size_t child) {
        std::size_t kept = child;
        for (std::size_t later = child; later < lists_.size(); ++later) {
            const List list = lists_[later];
            std::size_t same = node;
            while (same < child && lists_[same].left != list.left) ++same;
            if (same == child) {
                lists_[kept++] = list;
            } else {
                cells_[lists_[same].tail].next = list.head;
                lists_[same].tail = list.tail;
            }
        }
        lists_.resize(kept);
    }

    const Source& source_;
    const PositionPairHandler& on_pair_;
    std::vector<Cell> cells_;
    std::vector<List> lists_;
};

}  // namespace

void find_forward_pairs(const Source& source, std::uint64_t min_length,
                        const PositionPairHandler& on_pair) {
    PairVisitor visitor(source, on_pair);
    IntervalScan(source).fold(min_length, visitor);
}

void find_reverse_pairs(const Source& source, std::uint64_t min_length, unsigned threads,
                        const PositionPairHandler& on_pair) {
    for_reverse_strands(source.text, [&](const QueryText& queries, std::span<const Position> at) {
        find_mems({source, queries, min_length, threads}, [&](const StrandMatch& match) {
            const QueryStrand& strand = queries.strands()[match.strand];
            const Position other = at[strand.query] + strand.query_start(match.start, match.length);
            // Every pair is met from both of its spans.
            if (match.position <= other) on_pair(match.position, other, match.length);
        });
    });
}

}  // namespace suffice::repeats
