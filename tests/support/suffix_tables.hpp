#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

/// The tables of a text by brute force, straight from their definitions. Code 0 is a terminator.
namespace suffice::testing {

using Codes = std::vector<std::uint16_t>;
using Column = std::vector<std::uint64_t>;

Column reference_pos(const Codes& text);
Column reference_lcp(const Codes& text, const Column& pos);
Codes reference_bwt(const Codes& text, const Column& pos);

/// The Fibonacci string over codes 1 and 2, cut to `length`, and a terminator.
Codes fibonacci_text(std::size_t length);

/// Up to `length` codes below `code_count` and a terminator: random, periodic and copied stretches,
/// in one document or many, some of them empty.
Codes awkward_text(std::uint64_t seed, std::size_t length, std::size_t code_count);

}  // namespace suffice::testing
