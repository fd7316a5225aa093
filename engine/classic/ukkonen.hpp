#pragma once

#include <cstddef>
#include <map>
#include <string_view>
#include <vector>

#include <suffice/classic.hpp>

#include "engine/classic/tree_source.hpp"

namespace suffice::classic {

/// The suffix tree of some bytes and a terminator, built online, a symbol at a time (Ukkonen,
/// 1995). O(n log σ).
class UkkonenTree final : public TreeSource {
public:
    explicit UkkonenTree(std::string_view letters);

    [[nodiscard]] const SuffixTables& tables() const { return tables_; }

    [[nodiscard]] Alphabet alphabet() const override { return Alphabet::bytes; }
    [[nodiscard]] text::Symbol symbol_at(text::Position position) const override {
        return symbols_[position];
    }
    [[nodiscard]] TreeNode root() const override { return view(0); }
    void for_each_child(const TreeNode& parent, const Visit& visit) const override;
    [[nodiscard]] sort::Row linked_row(const TreeNode& node) const override {
        return nodes_[nodes_[node.handle].link].rows.first;
    }

private:
    /// A leaf's edge is open: it ends wherever the text does.
    static constexpr std::size_t open_depth = ~std::size_t{0};

    struct Node {
        std::size_t start = 0;  ///< Of one place where the node's string occurs.
        std::size_t depth = 0;
        std::size_t link = 0;
        std::map<text::Symbol, std::size_t> children{};
        sort::Rows rows{};
    };

    void append(text::Symbol symbol);
    /// Moves `active_` down to the deepest node within `length` symbols of the pending suffix.
    void descend(std::size_t length);
    std::size_t add_child(std::size_t parent, std::size_t start, std::size_t depth);
    void number_rows();
    [[nodiscard]] TreeNode view(std::size_t node) const;

    std::vector<text::Symbol> symbols_;
    std::vector<Node> nodes_{1};
    std::size_t pending_ = 0;  ///< The start of the longest suffix that has no leaf yet.
    std::size_t active_ = 0;   ///< A node on that suffix's path.
    SuffixTables tables_;
};

}  // namespace suffice::classic
