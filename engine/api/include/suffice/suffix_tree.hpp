#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include <suffice/index.hpp>

namespace suffice {

/// A letter of a document, or with `start` at its length, its end.
struct Place {
    std::uint64_t document = 0;
    std::uint64_t start = 0;

    friend auto operator<=>(const Place&, const Place&) = default;
};

/// The suffix tree of all documents, read from the tables of a full index as they are needed.
///
/// Each row of the tables is a leaf, and each lcp-interval an inner node. As in the tables, N and X
/// label edges like other letters, and every document's end is unlike any other. Copies share the
/// mapping, and any number of threads may call them at once. A node, place or row that lies outside
/// the index is an ArgumentError.
class SuffixTree {
public:
    struct Node {
        std::uint64_t first_row = 0;
        std::uint64_t last_row = 0;  ///< Exclusive.
        std::uint64_t depth = 0;     ///< Letters from the root; a document's end is none.

        [[nodiscard]] std::uint64_t leaf_count() const { return last_row - first_row; }
        [[nodiscard]] bool is_leaf() const { return leaf_count() == 1; }
        friend bool operator==(const Node&, const Node&) = default;
    };

    /// O(1). Throws IncompatibleIndexError unless the profile is full.
    explicit SuffixTree(const Index& index);

    [[nodiscard]] Node root() const;
    /// The leaf of the suffix that starts at `place`.
    [[nodiscard]] Node leaf(Place place) const;
    /// Where the suffixes below a node start, in the order of their rows.
    [[nodiscard]] std::vector<Place> leaves(const Node& node) const;

    /// The leaves of documents that end here, and then the others alphabetically. O(1) each.
    [[nodiscard]] std::vector<Node> children(const Node& node) const;
    /// The child whose edge starts with `letter`.
    [[nodiscard]] std::optional<Node> child(const Node& node, char letter) const;

    // These three take O(log n), and O(1) where the answer has few leaves.
    /// The root has none.
    [[nodiscard]] std::optional<Node> parent(const Node& node) const;
    /// The node of the same string without its first letter. A node of depth 0 has none.
    [[nodiscard]] std::optional<Node> suffix_link(const Node& node) const;
    [[nodiscard]] Node lowest_common_ancestor(const Node& one, const Node& other) const;

    // Both take linear time, and keep their path on the heap, so any depth is safe.
    /// Visits `top` and the nodes below it in preorder, but none below a node that gets `false`.
    void top_down(const Node& top, const std::function<bool(const Node&)>& visit) const;
    /// Visits `top` and the nodes below it in postorder.
    void bottom_up(const Node& top, const std::function<void(const Node&)>& visit) const;

    /// The least lcp of the rows [first_row, last_row), which are at least one. O(1).
    [[nodiscard]] std::uint64_t min_lcp(std::uint64_t first_row, std::uint64_t last_row) const;
    /// How many letters match from two places on; N and X match nothing. O(1), after a first call
    /// that reads the text once if it has such letters.
    [[nodiscard]] std::uint64_t longest_common_extension(Place one, Place other) const;

private:
    struct State;
    std::shared_ptr<State> state_;
};

}  // namespace suffice
