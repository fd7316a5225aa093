#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "engine/text/alphabet.hpp"

namespace suffice::classic {

/// Finds one pattern, which is not empty, in documents that arrive in pieces.
class Matcher {
public:
    virtual ~Matcher() = default;

    /// Begins a new document.
    virtual void reset() = 0;
    /// For each occurrence that ends in the piece, appends that end, counted from the piece's
    /// start.
    virtual void feed(std::span<const text::Symbol> piece, std::vector<std::size_t>& ends) = 0;
    /// How often a symbol of the pattern has been compared with one of the text.
    [[nodiscard]] virtual std::uint64_t comparisons() const = 0;
};

/// Tries every start: up to mn comparisons.
std::unique_ptr<Matcher> naive_matcher(std::vector<text::Symbol> pattern);
/// Knuth, Morris and Pratt: at most 2n comparisons, and no symbol of the text is kept.
std::unique_ptr<Matcher> kmp_matcher(std::vector<text::Symbol> pattern);

}  // namespace suffice::classic
