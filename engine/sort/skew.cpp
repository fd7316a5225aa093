#include "engine/sort/skew.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

namespace suffice::sort {
namespace {

/// One level of the recursion, over a text of names from 1 to `name_count`. The sample is the
/// positions that are not multiples of 3.
template <typename Name>
class SkewLevel {
public:
    using Names = std::vector<Name>;

    SkewLevel(Names text, std::size_t name_count)
        : size_(text.size()),
          third_((size_ + 2) / 3),
          name_count_(name_count),
          text_(std::move(text)) {}

    Names sorted_suffixes() {
        const Names sample = sorted_sample();
        Names rest;
        rest.reserve(third_);
        for (const Name position : sample) {
            if (position % 3 == 1) rest.push_back(position - 1);
        }
        sort_by_name(rest, 0);

        // The empty suffix, if the sample has it, sorts first.
        const auto first_real = sample.begin() + (sample.front() == size_ ? 1 : 0);
        Names pos(size_);
        std::merge(first_real, sample.end(), rest.begin(), rest.end(), pos.begin(),
                   [this](Name one, Name other) { return precedes(one, other); });
        return pos;
    }

private:
    [[nodiscard]] Name name(std::size_t position) const {
        return position < size_ ? text_[position] : 0;
    }

    /// Where a sample position stands in the reduced text: first those at 3i + 1, then 3i + 2.
    [[nodiscard]] std::size_t slot(std::size_t position) const {
        return position / 3 + (position % 3 == 1 ? 0 : third_);
    }

    [[nodiscard]] Name rank(std::size_t position) const {
        return position < size_ ? ranks_[slot(position)] : 0;
    }

    /// After one name or two, both suffixes go on in the sample.
    [[nodiscard]] bool precedes(std::size_t one, std::size_t other) const {
        if (name(one) != name(other)) return name(one) < name(other);
        if (one % 3 != 2 && other % 3 != 2) return rank(one + 1) < rank(other + 1);
        return std::pair(name(one + 1), rank(one + 2)) <
               std::pair(name(other + 1), rank(other + 2));
    }

    /// A stable counting sort by the name `offset` places on.
    void sort_by_name(Names& positions, std::size_t offset) const {
        Names next(name_count_ + 1);
        for (const Name position : positions) ++next[name(position + offset)];
        std::exclusive_scan(next.begin(), next.end(), next.begin(), Name{0});
        Names sorted(positions.size());
        for (const Name position : positions) sorted[next[name(position + offset)]++] = position;
        positions = std::move(sorted);
    }

    /// Fills ranks_ with the ranks of the sample's first three names. Returns how many differ.
    std::size_t name_triples(Names& sample) {
        for (const std::size_t offset : {2, 1, 0}) sort_by_name(sample, offset);
        ranks_.resize(sample.size());
        Name count = 0;
        std::tuple<Name, Name, Name> last;
        for (const Name position : sample) {
            const std::tuple triple(name(position), name(position + 1), name(position + 2));
            if (count == 0 || triple != last) ++count;
            last = triple;
            ranks_[slot(position)] = count;
        }
        return count;
    }

    Names sorted_sample() {
        // With the empty suffix, the first half of the reduced text ends in a name of its own.
        const std::size_t end = size_ + (size_ % 3 == 1 ? 1 : 0);
        Names sample;
        sample.reserve(third_ + size_ / 3);
        for (Name position = 1; position < end; ++position) {
            if (position % 3 != 0) sample.push_back(position);
        }
        const std::size_t triples = name_triples(sample);
        if (triples == sample.size()) return sample;

        sample = Names();
        sample = SkewLevel(std::move(ranks_), triples).sorted_suffixes();
        ranks_.assign(sample.size(), 0);
        for (std::size_t row = 0; row < sample.size(); ++row) {
            const std::size_t at = sample[row];
            ranks_[at] = static_cast<Name>(row + 1);
            sample[row] = static_cast<Name>(at < third_ ? 3 * at + 1 : 3 * (at - third_) + 2);
        }
        return sample;
    }

    std::size_t size_;
    std::size_t third_;
    std::size_t name_count_;
    Names text_;
    Names ranks_;  ///< Of the sample, by slot, from 1.
};

/// Each terminator gets a name of its own, below those of the letters.
template <typename Name, typename Code, typename Entry>
void skew_with_names(std::span<const Code> text, std::size_t code_count, std::span<Entry> pos) {
    const auto terminators = static_cast<Name>(std::ranges::count(text, 0));
    std::vector<Name> names(text.size());
    Name seen = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        names[at] = text[at] == 0 ? ++seen : terminators + text[at];
    }
    std::ranges::transform(
        SkewLevel<Name>(std::move(names), terminators + code_count).sorted_suffixes(), pos.begin(),
        [](Name position) { return static_cast<Entry>(position); });
}

}  // namespace

template <typename Code, typename Entry>
void skew_sort(std::span<const Code> text, std::size_t code_count, std::span<Entry> pos,
               std::span<Code> bwt) {
    if (text.empty()) return;
    // Names run a little beyond the text's length, so they need a spare bit.
    if (sizeof(Entry) == sizeof(std::uint32_t) && text.size() >> 31 == 0) {
        skew_with_names<std::uint32_t>(text, code_count, pos);
    } else {
        skew_with_names<std::uint64_t>(text, code_count, pos);
    }
    std::vector<Code> before(bwt.size());
    for (std::size_t row = 0; row < before.size(); ++row) {
        before[row] = pos[row] == 0 ? 0 : text[pos[row] - 1];
    }
    std::ranges::copy(before, bwt.begin());
}

template void skew_sort(std::span<const std::uint8_t>, std::size_t, std::span<std::uint32_t>,
                        std::span<std::uint8_t>);
template void skew_sort(std::span<const std::uint8_t>, std::size_t, std::span<std::uint64_t>,
                        std::span<std::uint8_t>);
template void skew_sort(std::span<const std::uint16_t>, std::size_t, std::span<std::uint32_t>,
                        std::span<std::uint16_t>);
template void skew_sort(std::span<const std::uint16_t>, std::size_t, std::span<std::uint64_t>,
                        std::span<std::uint16_t>);

}  // namespace suffice::sort
