#pragma once

#include <algorithm>

#include "engine/classic/tree_source.hpp"
#include "engine/esa/enhanced_suffix_array.hpp"
#include "engine/text/stored_text.hpp"

namespace suffice::classic {

/// The lcp-intervals of an index, read from the mapping as they are asked for.
class IntervalTree final : public TreeSource {
public:
    IntervalTree(const esa::EnhancedSuffixArray& tables, const text::StoredText& text)
        : tables_(tables), text_(text) {}

    [[nodiscard]] Alphabet alphabet() const override { return text_.alphabet(); }
    [[nodiscard]] text::Symbol symbol_at(text::Position position) const override {
        return text_[position];
    }
    [[nodiscard]] TreeNode root() const override { return {{0, tables_.size()}, tables_.pos(0)}; }

    void for_each_child(const TreeNode& parent, const Visit& visit) const override {
        tables_.for_each_child(tables_.interval(parent.rows), [&](sort::Rows rows) {
            const text::Position start = tables_.pos(rows.first);
            const bool is_leaf = rows.size() == 1;
            const text::Position end = std::max(start, text_.documents().extent_at(start).end);
            const std::uint64_t depth = is_leaf ? end + 1 - start : tables_.interval(rows).depth;
            // Only damage makes a child no deeper than its parent.
            visit({rows, start, std::max(depth, parent.depth + 1), is_leaf});
        });
    }

    [[nodiscard]] sort::Row linked_row(const TreeNode& node) const override {
        return tables_.rank(node.start + 1);
    }

private:
    const esa::EnhancedSuffixArray& tables_;
    const text::StoredText& text_;
};

}  // namespace suffice::classic
