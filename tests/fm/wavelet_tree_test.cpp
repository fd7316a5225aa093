#include "engine/fm/wavelet_tree.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <random>

#include "engine/fm/compressed_wavelet_writer.hpp"
#include "engine/fm/wavelet_writer.hpp"
#include "tests/support/cpu_levels.hpp"
#include "tests/support/sections.hpp"

namespace suffice::fm {
namespace {

std::shared_ptr<const WaveletShape> shape_for(const std::vector<std::uint64_t>& counts,
                                              Storage storage = Storage::octal) {
    auto shape = WaveletShape::from(counts, shallowest_tree(counts, storage), storage);
    if (!shape) throw std::logic_error("the planned tree was refused");
    return std::make_shared<const WaveletShape>(*shape);
}

template <typename Writer>
void check_every_position(const std::vector<Symbol>& symbols, Storage storage) {
    std::vector<std::uint64_t> counts(text::max_symbols);
    for (const Symbol symbol : symbols) ++counts[symbol];
    const auto shape = shape_for(counts, storage);
    auto container = testing::written_by([&](format::ContainerWriter& writer) {
        Writer tree(*shape);
        tree.append(symbols);
        tree.write(writer, "tree");
    });
    const WaveletTree tree(container, "tree", shape);

    std::vector<std::uint64_t> seen(text::max_symbols);
    for (Row row = 0; row < symbols.size(); ++row) {
        const Symbol symbol = symbols[row];
        const auto other = static_cast<Symbol>(row % text::max_symbols);
        REQUIRE(tree.access(row).symbol == symbol);
        REQUIRE(tree.access(row).rows.first == shape->rows_of(symbol).first + seen[symbol]);
        REQUIRE(tree.rank(other, row) == seen[other]);
        REQUIRE(tree.select(symbol, seen[symbol]++) == row);
    }
    for (const Symbol symbol : symbols)
        REQUIRE(tree.rank(symbol, symbols.size()) == counts[symbol]);
}

}  // namespace

TEST_CASE("access, rank and select agree with counting, for even and skewed alphabets") {
    std::mt19937_64 random(4);
    testing::for_each_cpu_level([&] {
        for (const unsigned alphabet : {1, 2, 6, 8, 9, 27, 257}) {
            for (const double skew : {1.0, 6.0}) {
                std::vector<Symbol> symbols(alphabet == 6 ? 140'000 : 128 * (1 + random() % 30));
                for (Symbol& symbol : symbols) {
                    const double share = std::pow(std::uniform_real_distribution()(random), skew);
                    symbol = static_cast<Symbol>(static_cast<unsigned>(share * alphabet) * 5 % 257);
                }
                check_every_position<WaveletWriter>(symbols, Storage::octal);
                if (alphabet == 1) continue;  // a text has a letter and a terminator
                symbols.resize(std::min<std::size_t>(symbols.size(), 9000));
                std::ranges::sort(std::span(symbols).first(symbols.size() / 2));
                check_every_position<CompressedWaveletWriter>(symbols, Storage::compressed);
            }
        }
    });
}

TEST_CASE("frequent symbols lie nearest the root") {
    CHECK(shape_for({1, 30, 20, 20, 5, 30})->digits() == 106);
    std::vector<std::uint64_t> counts(20, 1);
    counts[11] = 1000;
    CHECK(shape_for(counts)->path(11)->to_leaf);
    CHECK(shape_for(std::vector<std::uint64_t>(64, 1))->digits() == 128);
}

TEST_CASE("a shape that is no tree over the symbols is refused") {
    const std::vector<std::uint64_t> counts = {1, 1, 0, 1};
    const auto is_sound = [&](std::initializer_list<std::uint16_t> children) {
        NodeChildren root;
        root.fill(no_child);
        std::ranges::copy(children, root.begin());
        return WaveletShape::from(counts, {&root, 1}).has_value();
    };
    CHECK(is_sound({0, 1, 3}));
    CHECK_FALSE(WaveletShape::from(counts, shallowest_tree(counts), Storage::compressed));
    CHECK_FALSE(is_sound({0, 3, 1}));
    CHECK_FALSE(is_sound({0, 1}));
    CHECK_FALSE(is_sound({0, 1, 2, 3}));
    CHECK_FALSE(is_sound({0, 1, 3, 4}));
    CHECK_FALSE(is_sound({0, 1, 3, inner_child}));
}

}  // namespace suffice::fm
