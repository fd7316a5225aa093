// Each structure against a plain vector, at every position.
#include <doctest/doctest.h>

#include <random>
#include <vector>

#include "engine/succinct/bit_vector.hpp"
#include "engine/succinct/byte_table.hpp"
#include "engine/succinct/packed_array.hpp"
#include "tests/support/sections.hpp"

namespace suffice::succinct {

using format::ContainerWriter;

TEST_CASE("a packed array holds values of every width") {
    std::mt19937_64 random(1);
    for (unsigned width = 1; width <= max_packed_width; ++width) {
        std::vector<std::uint64_t> values(width % 7 == 0 ? 20'000 : random() % 200);
        for (std::uint64_t& value : values) value = random() & low_bits(width);
        auto container = testing::written_by([&](ContainerWriter& writer) {
            write_packed(writer, "values", values, low_bits(width));
        });
        const PackedArray array(container, "values");
        REQUIRE(array.size() == values.size());
        for (std::size_t at = 0; at < values.size(); ++at) REQUIRE(array[at] == values[at]);
        CHECK(array[~std::uint64_t{0}] == 0);
    }
}

TEST_CASE("a byte table holds small and large values") {
    std::mt19937_64 random(2);
    for (const std::uint64_t bound : {1ULL, 255ULL, 257ULL, 600ULL, 1ULL << 40}) {
        std::vector<std::uint64_t> values(1000 + random() % 64);
        for (std::uint64_t& value : values) value = random() % bound;
        auto container = testing::written_by([&](ContainerWriter& writer) {
            write_byte_table(writer, "values", values.size(),
                             [&](std::uint64_t at) { return values[at]; });
        });
        const ByteTable table(container, "values");
        for (std::size_t at = 0; at < values.size(); ++at) REQUIRE(table[at] == values[at]);
    }
}

TEST_CASE("a bit vector gives each bit and the ones before it") {
    std::mt19937_64 random(3);
    for (const std::uint64_t size : {1, 63, 447, 448, 449, 5000}) {
        for (const std::uint64_t one_in : {1, 2, 50}) {
            std::vector<std::uint64_t> words(size / 64 + 1);
            for (std::uint64_t at = 0; at < size; ++at) {
                if (random() % one_in == 0) words[at / 64] |= std::uint64_t{1} << at % 64;
            }
            auto container = testing::written_by(
                [&](ContainerWriter& writer) { write_bit_vector(writer, "bits", words, size); });
            const BitVector bits(container, "bits", size);
            std::uint64_t ones = 0;
            for (std::uint64_t at = 0; at <= size; ++at) {
                const bool bit = (words[at / 64] >> at % 64 & 1) != 0;
                REQUIRE(bits.probe(at).bit == bit);
                REQUIRE(bits.probe(at).ones_before == ones);
                ones += bit ? 1 : 0;
            }
        }
    }
}

}  // namespace suffice::succinct
