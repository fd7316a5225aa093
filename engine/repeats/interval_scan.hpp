#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "engine/esa/navigation.hpp"
#include "engine/repeats/source.hpp"
#include "engine/repeats/unknown_letters.hpp"

namespace suffice::repeats {

/// Reads lcp from top to bottom, cut at unknown letters. That is the lcp table of a text in which
/// every N is a symbol of its own, so its lcp-intervals are the right-maximal repeats.
class IntervalScan {
public:
    explicit IntervalScan(const Source& source) : tables_(source.tables), unknown_(source) {}

    [[nodiscard]] const UnknownLetters& unknown() const { return unknown_; }

    /// The matching letters that a row shares with the row above; 0 past the end.
    [[nodiscard]] std::uint64_t shared(Row row) const {
        return unknown_.cut(tables_.pos(row), tables_.lcp(row));
    }

    /// The first row from `row` on whose shared() is `length` or more, or the number of rows.
    [[nodiscard]] Row next_sharing(Row row, std::uint64_t length) const;

    /// Folds the subtree of the string of `min_length` letters at `row`, its first row, bottom-up.
    /// Returns the row after it. Linear time; the stack is on the heap.
    ///
    /// The visitor is a FoldVisitor<Summary>, and is called as
    ///   leaf(row, parent_depth) -> Summary,
    ///   join(Summary& node, const Summary& child, depth)  for each child after a node's first,
    ///   close(Locus node, parent_depth, Summary&)         after its last child.
    /// A parent_depth below `min_length` may be too small.
    template <typename Visitor>
    Row fold_subtree(Row row, std::uint64_t min_length, Visitor& visitor) const {
        auto& open = visitor.open_nodes;
        const auto open_depth = [&] { return open.empty() ? 0 : open.back().depth; };
        for (;; ++row) {
            const std::uint64_t next = shared(row + 1);
            auto child = visitor.leaf(row, std::max(next, open_depth()));
            Row first = row;
            while (open_depth() > next) {
                auto node = open.back();
                open.pop_back();
                visitor.join(node.summary, child, node.depth);
                visitor.close({{node.first, row + 1}, node.depth}, std::max(next, open_depth()),
                              node.summary);
                child = node.summary;
                first = node.first;
            }
            if (next < min_length) return row + 1;
            if (open_depth() == next) {
                visitor.join(open.back().summary, child, next);
            } else {
                open.push_back({first, next, child});
            }
        }
    }

    /// Folds every subtree of two or more rows at `min_length`, which is not 0.
    template <typename Visitor>
    void fold(std::uint64_t min_length, Visitor& visitor) const {
        for (Row row = 0; (row = next_sharing(row + 1, min_length)) < tables_.size();) {
            row = fold_subtree(row - 1, min_length, visitor);
        }
    }

private:
    const esa::EnhancedSuffixArray& tables_;
    UnknownLetters unknown_;
};

/// The base of a visitor: it lends the scan a stack that outlives each subtree.
template <typename Summary>
struct FoldVisitor {
    struct OpenNode {
        Row first;
        std::uint64_t depth;
        Summary summary;
    };
    std::vector<OpenNode> open_nodes;
};

}  // namespace suffice::repeats
