#include <fmt/core.h>

#include <suffice/classic.hpp>
#include <suffice/error.hpp>

namespace suffice {
namespace {

std::uint64_t checked_word_count(std::string_view letters, unsigned order) {
    constexpr unsigned max_order = 64;
    if (letters.empty()) throw ArgumentError("there are no letters; give at least one");
    for (std::size_t at = 0; at < letters.size(); ++at) {
        if (letters.find(letters[at]) == at) continue;
        throw ArgumentError(
            fmt::format("the letters hold '{}' twice; give each once, as one byte, "
                        "with nothing between them",
                        letters[at]));
    }
    if (order < 1 || order > max_order) {
        throw ArgumentError(
            fmt::format("the order must be from 1 to {}, not {}", max_order, order));
    }
    std::uint64_t words = 1;
    for (unsigned length = 0; length < order; ++length) {
        words *= letters.size();
        if (words <= max_de_bruijn_words) continue;
        throw ArgumentError(
            fmt::format("order {} gives more than {} K-mers; with {} letters the most is order {}",
                        order, max_de_bruijn_words, letters.size(), length));
    }
    return words;
}

}  // namespace

// The graph has a node for each string of order - 1 letters, and an edge for each K-mer. The walk
// starts at the last node and always takes the first unused edge. Each node's last edge leads
// towards the start, so the walk cannot end before it is an Euler tour.
std::string de_bruijn(std::string_view letters, unsigned order, bool cyclic) {
    const std::uint64_t words = checked_word_count(letters, order);
    std::vector<std::uint8_t> used_edges(words / letters.size());
    std::string sequence;
    sequence.reserve(words + order);
    for (std::uint64_t node = used_edges.size() - 1; sequence.size() < words;) {
        const std::uint8_t edge = used_edges[node]++;
        sequence += letters[edge];
        node = (node * letters.size() + edge) % used_edges.size();
    }
    if (!cyclic) sequence.append(order - 1, letters.front());
    return sequence;
}

}  // namespace suffice
