#include "engine/succinct/permutation.hpp"

#include "engine/succinct/cpu.hpp"

namespace suffice::succinct {
namespace {

bool has_bit(std::span<const std::uint64_t> words, std::uint64_t index) {
    return (words[index / 64] >> index % 64 & 1) != 0;
}

void set_bit(std::span<std::uint64_t> words, std::uint64_t index) {
    words[index / 64] |= std::uint64_t{1} << index % 64;
}

}  // namespace

Permutation::Permutation(format::Container& container, const std::string& name, std::uint64_t size)
    : values_(container, name),
      has_shortcut_(container, name + ".has_shortcut", size),
      shortcuts_(container, name + ".shortcuts") {
    container.expect(values_.size() == size, name);
}

// Goes round the cycle until the value comes up again, cutting back at the first shortcut.
void Permutation::invert(std::span<std::uint64_t> values) const {
    struct Chase {
        std::uint64_t index;
        std::uint64_t* value;
        bool has_cut_back;
    };
    std::vector<Chase> chases;
    chases.reserve(values.size());
    for (std::uint64_t& value : values) chases.push_back({value, &value, false});
    with_cpu_features([&] {
        for (unsigned step = 0; step <= shortcut_spacing && !chases.empty(); ++step) {
            for (const Chase& chase : chases) {
                values_.prefetch(chase.index);
                if (!chase.has_cut_back) has_shortcut_.prefetch(chase.index);
            }
            std::size_t kept = 0;
            for (Chase chase : chases) {
                std::uint64_t next = values_[chase.index];
                if (next == *chase.value) {
                    *chase.value = chase.index;
                    continue;
                }
                if (!chase.has_cut_back) {
                    const BitVector::Probe probe = has_shortcut_.probe(chase.index);
                    if (probe.bit) next = shortcuts_[probe.ones_before];
                    chase.has_cut_back = probe.bit;
                }
                chases[kept++] = {next, chase.value, chase.has_cut_back};
            }
            chases.resize(kept);
        }
    });
}

void PermutationWriter::Table::set(std::uint64_t index, std::uint64_t value) {
    const std::uint64_t bit = index * width_;
    words_[bit / 64] |= value << bit % 64;
    words_[bit / 64 + 1] |= value >> 1 >> (63 - bit % 64);
}

std::uint64_t PermutationWriter::Table::operator[](std::uint64_t index) const {
    const std::uint64_t bit = index * width_;
    return funnel(words_[bit / 64], words_[bit / 64 + 1], bit % 64) & low_bits(width_);
}

PermutationWriter::PermutationWriter(std::uint64_t size) : size_(size), values_(size, size) {}

/// A bit for each index: every eighth of a cycle from its least on, unless the cycle is short.
std::vector<std::uint64_t> PermutationWriter::choose_shortcuts() const {
    std::vector<std::uint64_t> chosen(size_ / 64 + 1);
    std::vector<std::uint64_t> seen(chosen.size());
    for (std::uint64_t least = 0; least < size_; ++least) {
        std::uint64_t steps = 0;
        for (std::uint64_t index = least; !has_bit(seen, index); index = values_[index], ++steps) {
            set_bit(seen, index);
            if (steps == 0 || steps % Permutation::shortcut_spacing != 0) continue;
            set_bit(chosen, least);
            set_bit(chosen, index);
        }
    }
    return chosen;
}

void PermutationWriter::write(format::ContainerWriter& container, const std::string& name) const {
    PackedWriter values(container, name, size_ - 1);
    for (std::uint64_t index = 0; index < size_; ++index) values.push(values_[index]);
    values.finish();
    const std::vector<std::uint64_t> chosen = choose_shortcuts();
    write_bit_vector(container, name + ".has_shortcut", chosen, size_);

    std::vector<std::uint64_t> chosen_before{0};
    chosen_before.reserve(chosen.size() + 1);
    for (const std::uint64_t word : chosen) {
        chosen_before.push_back(chosen_before.back() + count_ones(word));
    }
    Table targets(chosen_before.back(), size_);
    for (std::uint64_t index = 0; index < size_; ++index) {
        if (!has_bit(chosen, index)) continue;
        std::uint64_t next = values_[index];
        while (!has_bit(chosen, next)) next = values_[next];
        targets.set(chosen_before[next / 64] + count_ones(chosen[next / 64] & low_bits(next % 64)),
                    index);
    }
    PackedWriter shortcuts(container, name + ".shortcuts", size_ - 1);
    for (std::uint64_t at = 0; at < chosen_before.back(); ++at) shortcuts.push(targets[at]);
    shortcuts.finish();
}

}  // namespace suffice::succinct
