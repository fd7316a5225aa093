#include "engine/succinct/digit_sequence.hpp"

#include <vector>

#include "engine/succinct/cpu.hpp"

namespace suffice::succinct {

DigitSequence::DigitSequence(format::Container& container, const std::string& name,
                             std::uint64_t size)
    : size_(size) {
    const auto lines = container.claim_array<DigitLine>(name);
    const auto blocks = container.claim_array<DigitCounts>(name + ".blocks");
    container.expect(lines.size() == digit_lines_for(size) &&
                         blocks.size() == (lines.size() - 1) / DigitLine::per_block + 1,
                     name);
    lines_ = lines.data();
    blocks_ = blocks.data();
}

std::vector<DigitCounts> count_digits(std::span<DigitLine> lines) {
    std::vector<DigitCounts> blocks;
    with_cpu_features([&] {
        DigitCounts total{};
        for (std::size_t number = 0; number < lines.size(); ++number) {
            if (number % DigitLine::per_block == 0) blocks.push_back(total);
            DigitLine& line = lines[number];
            for (unsigned digit = 0; digit < digit_count; ++digit) {
                total[digit] += count_ones(places_of(digit, line.halves[0]));
                line.counts[digit] =
                    static_cast<std::uint16_t>(total[digit] - blocks.back()[digit]);
                total[digit] += count_ones(places_of(digit, line.halves[1]));
            }
        }
    });
    return blocks;
}

void write_digit_sequence(format::ContainerWriter& container, const std::string& name,
                          std::span<DigitLine> lines) {
    const std::vector<DigitCounts> blocks = count_digits(lines);
    container.write(name, lines);
    container.write(name + ".blocks", blocks);
}

}  // namespace suffice::succinct
