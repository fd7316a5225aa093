#include "engine/sort/suffix_sort.hpp"

#include <algorithm>

#include "engine/sort/induction.hpp"
#include "engine/sort/lms_substrings.hpp"
#include "engine/sort/lms_suffixes.hpp"

namespace suffice::sort {
namespace {

template <Product Wanted, typename Code, typename Slots>
void sort_level(Level<Code, Slots> level, Code* bwt) {
    LmsSubstringSorter(level).run();
    LmsSuffixSorter(level).run();
    level.lms = {};
    Induction<Wanted, Code, Slots>(level, bwt).run();
}

template <Product Wanted, typename Code, typename Entry>
void sort_text(std::span<const Code> text, std::size_t code_count, Entry* pos, Code* bwt,
               Marks marks) {
    if (text.empty()) return;
    if constexpr (longest_text<Entry>() > top_bit<Entry>) {
        if (marks == Marks::beside || text.size() > top_bit<Entry>) {
            BitSet bits(text.size());
            const SideBitSlots<Entry> slots{pos, bits.words().data()};
            return sort_level<Wanted>(Level(text, code_count, slots, {}), bwt);
        }
    }
    sort_level<Wanted>(Level(text, code_count, TopBitSlots<Entry>{pos}, {}), bwt);
}

}  // namespace

template <typename Entry>
void sort_reduced(std::span<const Entry> text, std::size_t code_count, Entry* pos,
                  std::span<Entry> spare) {
    sort_level<Product::pos, Entry>(Level(text, code_count, TopBitSlots<Entry>{pos}, spare),
                                    nullptr);
}

template <typename Code, typename Entry>
void sort_suffixes(std::span<const Code> text, std::size_t code_count, std::span<Entry> pos,
                   std::span<Code> bwt, Marks marks) {
    if (bwt.empty()) {
        sort_text<Product::pos>(text, code_count, pos.data(), bwt.data(), marks);
    } else {
        sort_text<Product::pos_and_bwt>(text, code_count, pos.data(), bwt.data(), marks);
    }
}

template <typename Code, typename Entry>
void replace_by_bwt(std::span<Code> text, std::size_t code_count, std::span<Entry> scratch,
                    Marks marks) {
    sort_text<Product::bwt_in_slots, Code>(text, code_count, scratch.data(), nullptr, marks);
    std::ranges::transform(scratch, text.begin(),
                           [](Entry code) { return static_cast<Code>(code); });
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define SUFFICE_INSTANTIATE_SORT(Code, Entry)                                         \
    template void sort_suffixes(std::span<const Code>, std::size_t, std::span<Entry>, \
                                std::span<Code>, Marks);                              \
    template void replace_by_bwt(std::span<Code>, std::size_t, std::span<Entry>, Marks)
// NOLINTEND(bugprone-macro-parentheses)

SUFFICE_INSTANTIATE_SORT(std::uint8_t, std::uint32_t);
SUFFICE_INSTANTIATE_SORT(std::uint8_t, std::uint64_t);
SUFFICE_INSTANTIATE_SORT(std::uint16_t, std::uint32_t);
SUFFICE_INSTANTIATE_SORT(std::uint16_t, std::uint64_t);

}  // namespace suffice::sort
