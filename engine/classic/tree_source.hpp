#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "engine/sort/rows.hpp"
#include "engine/text/alphabet.hpp"

namespace suffice::classic {

/// A node of a suffix tree. It spells the `depth` symbols from `start` on; a leaf's last symbol is
/// its terminator.
struct TreeNode {
    sort::Rows rows;
    text::Position start = 0;  ///< Of the suffix in the first row.
    std::uint64_t depth = 0;
    bool is_leaf = false;
    std::size_t handle = 0;  ///< For the source's own use.
};

/// A suffix tree as drawings and word graphs read it, whether built from a text or mapped.
class TreeSource {
public:
    using Visit = std::function<void(const TreeNode&)>;

    virtual ~TreeSource() = default;

    [[nodiscard]] virtual Alphabet alphabet() const = 0;
    [[nodiscard]] virtual text::Symbol symbol_at(text::Position position) const = 0;
    [[nodiscard]] virtual TreeNode root() const = 0;
    /// In symbol order. Each child is deeper than its parent, which is no leaf.
    virtual void for_each_child(const TreeNode& parent, const Visit& visit) const = 0;
    /// A row of the node that the suffix link leads to, from an inner node other than the root.
    [[nodiscard]] virtual sort::Row linked_row(const TreeNode& node) const = 0;
};

}  // namespace suffice::classic
