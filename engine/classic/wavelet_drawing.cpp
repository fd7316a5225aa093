#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <vector>

#include "engine/classic/dot.hpp"
#include "engine/classic/drawings.hpp"
#include "engine/classic/unfolding.hpp"

namespace suffice::classic {
namespace {

constexpr std::size_t most_shown_rows = 48;

/// Some rows of a BWT.
struct BwtPart {
    Alphabet alphabet;
    sort::Rows rows;
    std::vector<std::uint64_t> counts = std::vector<std::uint64_t>(text::max_symbols);
    std::vector<text::Symbol> first_symbols{};
};

class WaveletPainter {
public:
    WaveletPainter(const fm::WaveletShape& shape, const BwtPart& part, const DrawOptions& options)
        : shape_(shape),
          part_(part),
          max_depth_(options.depth),
          dot_("rankdir=TB", prefix_caption(part.alphabet, options.prefix, part.rows)) {}

    std::string draw() {
        draw_subtree(0, 0);
        return dot_.finish();
    }

private:
    /// How many of the part's symbols leave `node` by one of the digits in `mask`.
    [[nodiscard]] std::uint64_t weight(std::size_t node, unsigned mask) const {
        std::uint64_t total = 0;
        for (text::Symbol symbol = 0; std::size_t{symbol} < shape_.symbol_count(); ++symbol) {
            if ((shape_.digit_towards(node, symbol) & mask) != 0) total += part_.counts[symbol];
        }
        return total;
    }

    /// The symbols that pass the node, each above its digit, and their number.
    [[nodiscard]] std::string label(std::size_t node) const {
        std::string symbols;
        std::string digits;
        std::uint64_t shown = 0;
        for (const text::Symbol symbol : part_.first_symbols) {
            const unsigned mask = shape_.digit_towards(node, symbol);
            if (mask == 0) continue;
            const std::string name = shown_symbol(part_.alphabet, symbol);
            symbols += name;
            digits +=
                fmt::format("{:·<{}}", std::countr_zero(mask), name[0] == '\\' ? name.size() : 1);
            ++shown;
        }
        const std::uint64_t total = weight(node, ~0U);
        if (shown == total) return symbols + '\n' + digits;
        return shown == 0 ? fmt::format("×{}", total)
                          : fmt::format("{}…\n{}…\n×{}", symbols, digits, total);
    }

    void draw_subtree(std::size_t node, std::uint32_t depth) {
        if (max_depth_ != 0 && depth == max_depth_) {
            return dot_.node(node, label(node), "shape=box, style=\"dashed,rounded\"");
        }
        dot_.node(node, label(node), "shape=box, style=\"filled,rounded\", fillcolor=lightblue");
        for (const fm::WaveletShape::Edge& edge : shape_.edges(node)) {
            const std::uint64_t count =
                edge.child == fm::no_child ? 0 : weight(node, 1U << edge.digit);
            if (count == 0) continue;
            const std::size_t child = edge.to_leaf ? shape_.node_count() + edge.child : edge.node();
            if (edge.to_leaf) {
                dot_.node(child,
                          fmt::format("{}\n×{}", shown_symbol(part_.alphabet, edge.child), count),
                          "shape=box");
            } else {
                draw_subtree(child, depth + 1);
            }
            dot_.edge(node, child, std::to_string(edge.digit));
        }
    }

    const fm::WaveletShape& shape_;
    const BwtPart& part_;
    std::uint32_t max_depth_;
    DotWriter dot_;
};

}  // namespace

std::string draw_wavelet(const fm::WaveletTree& bwt, Alphabet alphabet,
                         const DrawOptions& options) {
    BwtPart part{alphabet, {0, bwt.shape().rows()}};
    for (auto letter = options.prefix.rbegin(); letter != options.prefix.rend(); ++letter) {
        part.rows = bwt.backward_step(text::symbols_of(alphabet)[*letter], part.rows);
    }
    std::vector<fm::SymbolRows> steps;
    bwt.backward_steps(part.rows, steps);
    for (const fm::SymbolRows& step : steps) part.counts[step.symbol] = step.rows.size();
    for (std::uint64_t at = 0; at < std::min(part.rows.size(), most_shown_rows); ++at) {
        part.first_symbols.push_back(bwt.access(part.rows.first + at).symbol);
    }
    return WaveletPainter(bwt.shape(), part, options).draw();
}

std::string draw_wavelet(const UkkonenTree& tree, const DrawOptions& options) {
    BwtPart part{tree.alphabet(), find_locus(tree, options.prefix).value_or(Locus{}).node.rows};
    const std::vector<std::uint64_t>& pos = tree.tables().pos;
    std::vector<std::uint64_t> all_counts(text::max_symbols);
    for (sort::Row row = 0; row < pos.size(); ++row) {
        const text::Symbol symbol = pos[row] == 0 ? text::terminator : tree.symbol_at(pos[row] - 1);
        ++all_counts[symbol];
        if (row < part.rows.first || row >= part.rows.last) continue;
        ++part.counts[symbol];
        if (part.first_symbols.size() < most_shown_rows) part.first_symbols.push_back(symbol);
    }
    const auto shape = fm::WaveletShape::from(all_counts, fm::shallowest_tree(all_counts));
    return WaveletPainter(shape.value(), part, options).draw();
}

}  // namespace suffice::classic
