#pragma once

#include <span>

namespace suffice::esa {

/// Turns the suffix array of `text` into its lcp table, in place and in linear time. A common
/// prefix ends before a terminator (code 0). Runs on the threads of the current TBB arena.
///
/// Code and Entry are as for sort::sort_suffixes.
template <typename Code, typename Entry>
void replace_by_lcp(std::span<const Code> text, std::span<Entry> pos);

}  // namespace suffice::esa
