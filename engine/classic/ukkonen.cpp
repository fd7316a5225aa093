#include "engine/classic/ukkonen.hpp"

#include <algorithm>
#include <utility>

namespace suffice::classic {

UkkonenTree::UkkonenTree(std::string_view letters) {
    for (const char letter : letters) append(text::symbols_of(Alphabet::bytes)[letter]);
    append(text::terminator);
    number_rows();
}

// Gives a leaf to each pending suffix, longest first, until one goes on with the symbol already.
void UkkonenTree::append(text::Symbol symbol) {
    const std::size_t end = symbols_.size();
    symbols_.push_back(symbol);
    std::size_t unlinked = 0;  // the fork made for the previous suffix, if it was new
    for (; pending_ <= end; ++pending_, active_ = nodes_[active_].link) {
        const std::size_t length = end - pending_;
        descend(length);
        std::size_t fork = active_;
        if (nodes_[active_].depth < length) {
            const std::size_t below =
                nodes_[active_].children.at(symbols_[pending_ + nodes_[active_].depth]);
            const text::Symbol next = symbols_[nodes_[below].start + length];
            if (next == symbol) return;
            fork = add_child(active_, pending_, length);
            nodes_[fork].children[next] = below;
        }
        if (unlinked != 0) nodes_[unlinked].link = fork;
        unlinked = fork == active_ ? 0 : fork;
        if (nodes_[fork].children.contains(symbol)) return;
        add_child(fork, pending_, open_depth);
    }
}

// The path is known to exist, so whole edges are skipped by their first symbol.
void UkkonenTree::descend(std::size_t length) {
    while (nodes_[active_].depth < length) {
        const std::size_t child =
            nodes_[active_].children.at(symbols_[pending_ + nodes_[active_].depth]);
        if (nodes_[child].depth > length) return;
        active_ = child;
    }
}

std::size_t UkkonenTree::add_child(std::size_t parent, std::size_t start, std::size_t depth) {
    nodes_.push_back({start, depth});
    return nodes_[parent].children[symbols_[start + nodes_[parent].depth]] = nodes_.size() - 1;
}

// Depth first, the leaves come in the order of pos. The shallowest node passed between two of them
// is their common ancestor, whose depth is their lcp.
void UkkonenTree::number_rows() {
    std::vector path{std::pair(std::size_t{0}, nodes_[0].children.cbegin())};
    std::uint64_t shallowest = 0;
    while (!path.empty()) {
        Node& node = nodes_[path.back().first];
        if (node.depth == open_depth) {
            tables_.pos.push_back(node.start);
            tables_.lcp.push_back(std::exchange(shallowest, open_depth));
        }
        if (path.back().second == node.children.cend()) {
            node.rows.last = tables_.pos.size();
            path.pop_back();
            continue;
        }
        shallowest = std::min<std::uint64_t>(shallowest, node.depth);
        const std::size_t child = (path.back().second++)->second;
        nodes_[child].rows.first = tables_.pos.size();
        path.emplace_back(child, nodes_[child].children.cbegin());
    }
}

TreeNode UkkonenTree::view(std::size_t node) const {
    const Node& own = nodes_[node];
    const bool is_leaf = own.depth == open_depth;
    return {own.rows, tables_.pos[own.rows.first],
            is_leaf ? symbols_.size() - own.start : own.depth, is_leaf, node};
}

void UkkonenTree::for_each_child(const TreeNode& parent, const Visit& visit) const {
    for (const auto& [symbol, child] : nodes_[parent.handle].children) visit(view(child));
}

}  // namespace suffice::classic

suffice::SuffixTables suffice::ukkonen_tables(std::string_view text) {
    return classic::UkkonenTree(text).tables();
}
