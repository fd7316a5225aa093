#include "engine/search/comparer.hpp"

namespace suffice::search {

void Comparer::set_letters(std::string_view letters) {
    letters_ = letters;
    if (!is_dna_) return;
    bases_.resize(letters.size() / 64 + 2);
    for (std::size_t first = 0; first < letters.size(); first += 64) {
        std::array<std::uint8_t, 64> sets{};
        const std::string_view part = letters.substr(first, sets.size());
#pragma GCC unroll 4
        for (std::size_t at = 0; at < part.size(); ++at) sets[at] = matching_.bases(part[at]);
        for (unsigned base = 0; base < 4; ++base) {
            bases_[first / 64][base] = succinct::gather_bit(sets.data(), base);
        }
    }
}

}  // namespace suffice::search
