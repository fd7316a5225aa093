// The optimal alphabetic tree, by dynamic programming over ranges of symbols: O(symbols^3).
#include <limits>

#include "engine/fm/wavelet_shape.hpp"

namespace suffice::fm {
namespace {

class TreePlanner {
public:
    TreePlanner(std::span<const std::uint64_t> symbol_counts, std::size_t arity) : arity_(arity) {
        for (std::size_t symbol = 0; symbol < symbol_counts.size(); ++symbol) {
            if (symbol_counts[symbol] == 0) continue;
            leaves_.push_back(static_cast<Symbol>(symbol));
            weight_before_.push_back(weight_before_.back() + symbol_counts[symbol]);
        }
        plans_.resize((leaves_.size() + 1) * (leaves_.size() + 1));
        for (std::size_t length = 2; length <= leaves_.size(); ++length) {
            for (std::size_t first = 0; first + length <= leaves_.size(); ++first) {
                plan_range(first, first + length);
            }
        }
    }

    std::vector<NodeChildren> nodes() {
        add_node(0, leaves_.size());
        return nodes_;
    }

private:
    /// The cheapest way to put a range of leaves under at most some number of subtrees.
    struct Plan {
        std::uint64_t digits = 0;
        std::size_t first_size = 1;  ///< The leaves in the first subtree.
    };

    Plan& plan(std::size_t first, std::size_t last, std::size_t subtrees) {
        return plans_[first * (leaves_.size() + 1) + last][subtrees - 1];
    }

    void plan_range(std::size_t first, std::size_t last) {
        for (std::size_t subtrees = 2; subtrees <= arity_; ++subtrees) {
            Plan best{.digits = std::numeric_limits<std::uint64_t>::max()};
            for (std::size_t cut = first + 1; cut < last; ++cut) {
                const std::uint64_t digits =
                    plan(first, cut, 1).digits + plan(cut, last, subtrees - 1).digits;
                if (digits < best.digits) best = {digits, cut - first};
            }
            plan(first, last, subtrees) = best;
        }
        const std::uint64_t weight = weight_before_[last] - weight_before_[first];
        plan(first, last, 1) = {weight + plan(first, last, arity_).digits, last - first};
    }

    // NOLINTNEXTLINE(misc-no-recursion): no deeper than there are symbols.
    std::uint16_t add_node(std::size_t first, std::size_t last) {
        const std::size_t node = nodes_.size();
        nodes_.emplace_back().fill(no_child);
        for (std::size_t digit = 0; first < last; ++digit) {
            const std::size_t size = plan(first, last, arity_ - digit).first_size;
            const std::uint16_t child = size == 1 ? leaves_[first] : add_node(first, first + size);
            nodes_[node][digit] = child;
            first += size;
        }
        return static_cast<std::uint16_t>(inner_child + node);
    }

    std::size_t arity_;
    std::vector<Symbol> leaves_;
    std::vector<std::uint64_t> weight_before_{0};
    std::vector<std::array<Plan, succinct::digit_count>> plans_;
    std::vector<NodeChildren> nodes_;
};

}  // namespace

std::vector<NodeChildren> shallowest_tree(std::span<const std::uint64_t> symbol_counts,
                                          Storage storage) {
    return TreePlanner(symbol_counts, storage == Storage::octal ? succinct::digit_count : 2)
        .nodes();
}

}  // namespace suffice::fm
