#include "engine/fm/wavelet_writer.hpp"

namespace suffice::fm {

WaveletWriter::WaveletWriter(const WaveletShape& shape)
    : shape_(shape),
      pending_(shape.node_count()),
      lines_(succinct::digit_lines_for(shape.digits())) {
    for (std::size_t node = 0; node < pending_.size(); ++node) {
        pending_[node].next = shape.node_start(node);
    }
}

void WaveletWriter::append(std::span<const Symbol> symbols) {
    for (const Symbol symbol : symbols) {
        std::size_t node = 0;
        for (const WaveletShape::Edge* edge = shape_.path(symbol);; ++edge) {
            Pending& pending = pending_[node];
            const std::uint64_t index = pending.next++;
            pending.digits[index % 64] = edge->digit;
            if (index % 64 == 63) flush(pending, index / 64);
            if (edge->to_leaf) break;
            node = edge->node();
        }
    }
}

// Neighbouring nodes can share a half; each leaves the other's digits zero.
void WaveletWriter::flush(Pending& pending, std::uint64_t half) {
    auto& planes = lines_[half / 2].halves[half % 2];
    for (unsigned bit = 0; bit < planes.size(); ++bit) {
        planes[bit] |= succinct::gather_bit(pending.digits.data(), bit);
    }
    pending.digits.fill(0);
}

void WaveletWriter::write(format::ContainerWriter& container, const std::string& name) {
    for (Pending& pending : pending_) flush(pending, pending.next / 64);
    succinct::write_digit_sequence(container, name, lines_);
}

}  // namespace suffice::fm
