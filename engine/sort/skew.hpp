#pragma once

#include <cstddef>
#include <span>

namespace suffice::sort {

/// Gives what sort_suffixes gives, by the skew (DC3) algorithm of Kärkkäinen and Sanders (2003).
/// Linear time, but several times slower, and with about five more entries of memory a code. It
/// shares no code with induced sorting, so each checks the other. `bwt` may be `text` itself.
template <typename Code, typename Entry>
void skew_sort(std::span<const Code> text, std::size_t code_count, std::span<Entry> pos,
               std::span<Code> bwt);

}  // namespace suffice::sort
