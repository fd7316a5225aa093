#include "engine/fm/wavelet_writer.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace suffice::fm {

WaveletWriter::WaveletWriter(const WaveletShape& shape)
    : shape_(shape), nodes_(shape.node_count()), lines_(succinct::digit_lines_for(shape.digits())) {
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
        nodes_[node].next = shape.node_start(node);
        for (Symbol symbol = 0; std::size_t{symbol} < shape.symbol_count(); ++symbol) {
            nodes_[node].digit_of[symbol] =
                static_cast<std::uint8_t>(std::countr_zero(shape.digit_towards(node, symbol)));
        }
    }
}

void WaveletWriter::append(std::span<const Symbol> symbols) {
    for (std::size_t first = 0; first < symbols.size(); first += piece_size) {
        pass(0, symbols.subspan(first, std::min(piece_size, symbols.size() - first)));
        // Nodes are in preorder, so each has all its symbols when its turn comes.
        for (std::size_t node = 1; node < nodes_.size(); ++node) {
            const std::size_t count = std::exchange(nodes_[node].waiting_count, 0);
            if (count != 0) pass(node, std::span(nodes_[node].waiting).first(count));
        }
    }
}

void WaveletWriter::pass(std::size_t node, std::span<const Symbol> symbols) {
    std::array<std::uint8_t, piece_size> digits;
    const auto& digit_of = nodes_[node].digit_of;
    for (std::size_t at = 0; at < symbols.size(); ++at) digits[at] = digit_of[symbols[at]];
    put_digits(nodes_[node].next, std::span(digits).first(symbols.size()));
    nodes_[node].next += symbols.size();

    const WaveletShape::Edges& edges = shape_.edges(node);
    const auto is_inner = [](const auto& edge) { return edge.child != no_child && !edge.to_leaf; };
    if (std::ranges::none_of(edges, is_inner)) return;
    std::array<Symbol, piece_size> arrived;  // at leaves; never read
    std::array<Symbol*, succinct::digit_count> ends{};
    for (std::size_t digit = 0; digit < ends.size(); ++digit) {
        const auto& edge = edges[digit];
        ends[digit] = is_inner(edge) ? nodes_[edge.node()].waiting.data() : arrived.data();
    }
    for (std::size_t at = 0; at < symbols.size(); ++at) *ends[digits[at]]++ = symbols[at];
    for (std::size_t digit = 0; digit < ends.size(); ++digit) {
        if (!is_inner(edges[digit])) continue;
        Node& child = nodes_[edges[digit].node()];
        child.waiting_count = ends[digit] - child.waiting.data();
    }
}

// Pieces and nodes can share a line's half; each leaves the others' digits zero.
void WaveletWriter::put_digits(std::uint64_t index, std::span<const std::uint8_t> digits) {
    while (!digits.empty()) {
        const std::size_t count = std::min<std::size_t>(64 - index % 64, digits.size());
        std::array<std::uint8_t, 64> padded{};
        if (count < 64) std::copy_n(digits.begin(), count, &padded[index % 64]);
        auto& planes = lines_[index / succinct::DigitLine::size].halves[index / 64 % 2];
        for (unsigned bit = 0; bit < planes.size(); ++bit) {
            planes[bit] |= succinct::gather_bit(count < 64 ? padded.data() : digits.data(), bit);
        }
        index += count;
        digits = digits.subspan(count);
    }
}

succinct::DigitSequence WaveletWriter::finish() {
    blocks_ = succinct::count_digits(lines_.span());
    return {lines_.data(), blocks_.data(), shape_.digits()};
}

void WaveletWriter::write(format::ContainerWriter& container, const std::string& name) {
    succinct::write_digit_sequence(container, name, lines_.span());
}

}  // namespace suffice::fm
