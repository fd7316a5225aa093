#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/repeats/query_text.hpp"

namespace suffice::repeats {

/// Makes queries of the reverse strands of a dna text's documents, a batch at a time. `visit` gets
/// them with the position at which each query's document starts.
template <typename Visit>
void for_reverse_strands(const text::StoredText& text, const Visit& visit) {
    constexpr std::uint64_t batch_letters = std::uint64_t{1} << 22;
    const text::Documents& documents = text.documents();
    for (std::uint64_t document = 0; document < documents.count();) {
        std::vector<std::string> letters;
        std::vector<Position> starts;
        for (std::uint64_t size = 0; size < batch_letters && document < documents.count();) {
            const text::Extent extent = documents.extent(document++);
            letters.push_back(text.extract(extent.start, extent.end));
            starts.push_back(extent.start);
            size += letters.back().size() + sizeof(std::string);
        }
        const QueryText queries(Alphabet::dna,
                                std::vector<std::string_view>(letters.begin(), letters.end()),
                                {.forward = false, .reverse = true});
        letters.clear();
        visit(queries, std::span<const Position>(starts));
    }
}

}  // namespace suffice::repeats
