#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "engine/fm/wavelet_shape.hpp"
#include "engine/succinct/compressed_bits.hpp"
#include "engine/succinct/cpu.hpp"
#include "engine/succinct/digit_sequence.hpp"

namespace suffice::fm {

/// A symbol, and the rows that start with it and go on as some other rows do.
struct SymbolRows {
    Symbol symbol = text::terminator;
    Rows rows;
};

/// A view of a BWT. An octal tree has one level for dna and about two for English, and a call reads
/// one cache line on each; a compressed one has 2.5 and 5. These calls wait for each line; the
/// batch kernels beside this file do not.
class WaveletTree {
public:
    WaveletTree() = default;
    WaveletTree(format::Container& container, const std::string& name,
                std::shared_ptr<const WaveletShape> shape);

    [[nodiscard]] const WaveletShape& shape() const { return *shape_; }
    /// Only of an octal tree.
    [[nodiscard]] const succinct::DigitSequence& digits() const { return digits_; }
    /// Only of a compressed tree.
    [[nodiscard]] const succinct::CompressedBits& bits() const { return bits_; }

    /// Calls `use` with digits() or bits(), whichever the tree has.
    template <typename Use>
    auto with_digits(const Use& use) const {
        if (shape_->is_compressed()) return use(bits_);
        return succinct::with_cpu_features([&] { return use(digits_); });
    }

    /// The BWT's symbol at `row`, and the one row that LF maps it to (meaningless for a
    /// terminator).
    [[nodiscard]] SymbolRows access(Row row) const;
    /// How often `symbol` stands before `row`.
    [[nodiscard]] std::uint64_t rank(Symbol symbol, Row row) const;
    /// The row of the `symbol` that has `earlier` others before it. O(log n) per level.
    [[nodiscard]] Row select(Symbol symbol, std::uint64_t earlier) const;

    /// From the rows of a string to those of `symbol` + string.
    [[nodiscard]] Rows backward_step(Symbol symbol, Rows rows) const;
    /// The backward steps by every symbol that gives any rows, in symbol order.
    void backward_steps(Rows rows, std::vector<SymbolRows>& steps) const;

    /// Rows that lie inside the index, whatever a damaged file made of them.
    [[nodiscard]] Rows bounded(Rows rows) const {
        rows.last = std::min(rows.last, shape_->rows());
        return {std::min(rows.first, rows.last), rows.last};
    }

private:
    void collect_steps(std::size_t node, Rows range, std::vector<SymbolRows>& steps) const;

    std::shared_ptr<const WaveletShape> shape_;
    succinct::DigitSequence digits_;
    succinct::CompressedBits bits_;
};

}  // namespace suffice::fm
