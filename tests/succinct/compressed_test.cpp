#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <vector>

#include "engine/succinct/compressed_bits_writer.hpp"
#include "engine/succinct/permutation.hpp"
#include "engine/succinct/sparse_set.hpp"
#include "tests/support/cpu_levels.hpp"
#include "tests/support/sections.hpp"

namespace suffice::succinct {
namespace {

std::vector<std::uint64_t> numbers_below(std::uint64_t count) {
    std::vector<std::uint64_t> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// Stretches of every density, from no ones to all, so that every kind of block and word occurs.
std::vector<bool> patchy_bits(std::mt19937_64& random, std::size_t size) {
    std::vector<bool> bits;
    while (bits.size() < size) {
        const std::uint64_t density = std::clamp<std::uint64_t>(random() % 100, 18, 82) - 18;
        for (std::uint64_t left = 1 + random() % (2U << random() % 12); left > 0; --left) {
            bits.push_back(random() % 64 < density);
        }
    }
    bits.resize(size);
    return bits;
}

format::Container compressed(const std::vector<bool>& bits, std::mt19937_64& random) {
    return testing::written_by([&](format::ContainerWriter& writer) {
        BitCompressor compressor;
        for (std::size_t at = 0; at < bits.size();) {
            const auto count = static_cast<unsigned>(std::min(1 + random() % 64, bits.size() - at));
            std::uint64_t word = 0;
            for (unsigned bit = 0; bit < count; ++bit) word |= std::uint64_t{bits[at++]} << bit;
            compressor.append(word, count);
        }
        BitCompressor::write(writer, "bits", {&compressor, 1});
    });
}

void check_every_bit(const std::vector<bool>& bits, std::mt19937_64& random) {
    auto container = compressed(bits, random);
    const CompressedBits view(container, "bits", bits.size());
    std::vector<std::uint64_t> ranks{0};
    for (const bool bit : bits) ranks.push_back(ranks.back() + (bit ? 1 : 0));
    std::vector<std::uint64_t> indexes = numbers_below(bits.size());
    std::ranges::shuffle(indexes, random);
    std::array<Piece, CompressedBits::batch_size> pieces;
    std::size_t wrong = 0;
    for (std::span rest(indexes); !rest.empty();) {
        const auto batch = rest.first(std::min(rest.size(), pieces.size()));
        view.read(batch, pieces);
        for (std::size_t at = 0; at < batch.size(); ++at) {
            const std::uint64_t place = batch[at] % Piece::size;
            wrong += pieces[at].rank(place) != ranks[batch[at]] ||
                     pieces[at].rank(place + 1) != ranks[batch[at] + 1];
        }
        rest = rest.subspan(batch.size());
    }
    CHECK(wrong == 0);
    CHECK(view.rank(1, bits.size()) == ranks.back());
    CHECK(view.rank(0, bits.size()) == bits.size() - ranks.back());
    CHECK(view[indexes.front()] == unsigned{bits[indexes.front()]});
}

}  // namespace

TEST_CASE("a word's number fits its width and gives back each quarter") {
    const WordCode& code = WordCode::instance();
    std::mt19937_64 random(1);
    std::vector<std::uint64_t> places = numbers_below(64);
    for (unsigned trial = 0; trial < 65 * 40; ++trial) {
        const unsigned ones = trial % 65;
        if (trial >= 65) std::ranges::shuffle(places, random);
        std::uint64_t word = 0;
        for (unsigned one = 0; one < ones; ++one) word |= std::uint64_t{1} << places[one];
        const std::uint64_t number = code.number_of(word);
        REQUIRE(number <= low_bits(code.width(ones)));
        for (unsigned quarter = 0; quarter < 4; ++quarter) {
            WordCode::Part piece{number, ones, 0, quarter, 0};
            code.decode({&piece, 1});
            REQUIRE(piece.number == (word >> 16 * quarter & 0xFFFF));
            REQUIRE(piece.ones_before == count_ones(word & low_bits(16 * std::uint64_t{quarter})));
        }
    }
    CHECK(code.width(1) == 6);
    CHECK(code.width(32) == 61);
}

TEST_CASE("compressed bits agree with counting at every index, on every processor") {
    std::mt19937_64 random(2);
    testing::for_each_cpu_level([&] {
        for (const std::size_t size : {1024, 2048, 65'536, 200 * 1024}) {
            check_every_bit(patchy_bits(random, size), random);
        }
        check_every_bit(std::vector<bool>(std::size_t{130} * 1024, true), random);
    });
}

TEST_CASE("bits take little more than their entropy") {
    std::mt19937_64 random(3);
    const auto bits_per_bit = [&](std::uint64_t one_in) {
        std::vector<bool> bits(1 << 20);
        for (auto&& bit : bits) bit = random() % one_in == 0;
        return 8.0 * static_cast<double>(compressed(bits, random).file_bytes()) / (1 << 20);
    };
    CHECK(bits_per_bit(1) < 0.05);
    CHECK(bits_per_bit(32) < 0.20 + 0.14);
    CHECK(bits_per_bit(2) < 1.05);
}

TEST_CASE("a sparse set finds and selects its members, however dense") {
    std::mt19937_64 random(4);
    for (const std::size_t bound : {1, 255, 256, 257, 140'000}) {
        std::vector<bool> is_member = patchy_bits(random, bound);
        is_member.back() = true;
        std::vector<std::uint64_t> members = numbers_below(bound);
        std::erase_if(members, [&](std::uint64_t value) { return !is_member[value]; });
        auto container = testing::written_by([&](format::ContainerWriter& writer) {
            SparseSetWriter set(members.size(), bound);
            for (const std::uint64_t member : members) set.add(member);
            set.write(writer, "set");
        });
        const SparseSet set(container, "set", members.size(), bound);
        for (std::uint64_t value = 0, smaller = 0; value < bound; ++value) {
            REQUIRE(
                (set.find(value) == (is_member[value] ? std::optional(smaller++) : std::nullopt)));
        }
        std::vector<std::uint64_t> selected = numbers_below(members.size());
        set.select(selected);
        CHECK(selected == members);
    }
}

TEST_CASE("a permutation is inverted whatever the lengths of its cycles") {
    std::mt19937_64 random(5);
    testing::for_each_cpu_level([&] {
        for (const std::uint64_t size : {1, 2, 7, 8, 9, 16, 17, 3000}) {
            for (const bool one_cycle : {false, true}) {
                std::vector<std::uint64_t> values = numbers_below(size);
                std::rotate(values.begin(), values.begin() + 1, values.end());
                if (!one_cycle) std::ranges::shuffle(values, random);
                auto container = testing::written_by([&](format::ContainerWriter& writer) {
                    PermutationWriter permutation(size);
                    for (const std::uint64_t value : values) permutation.push(value);
                    permutation.write(writer, "permutation");
                });
                const Permutation permutation(container, "permutation", size);
                CHECK(permutation.values()[size - 1] == values.back());
                permutation.invert(values);
                CHECK(values == numbers_below(size));
            }
        }
    });
}

}  // namespace suffice::succinct
