#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "engine/succinct/bit_vector.hpp"
#include "engine/succinct/packed_array.hpp"

namespace suffice::succinct {

/// A view of a permutation that also gives its inverse, for a sixth more space: along each cycle,
/// every eighth element has a shortcut to the previous such element (Munro, Raman, Raman and Rao).
class Permutation {
public:
    static constexpr unsigned shortcut_spacing = 8;

    Permutation() = default;
    Permutation(format::Container& container, const std::string& name, std::uint64_t size);

    [[nodiscard]] const PackedArray& values() const { return values_; }

    /// Replaces each value by its index, in at most shortcut_spacing + 1 steps each.
    void invert(std::span<std::uint64_t> values) const;

private:
    PackedArray values_;
    BitVector has_shortcut_;
    PackedArray shortcuts_;
};

/// Holds the packed values and, while it writes, two bits and a shortcut's share for each.
class PermutationWriter {
public:
    explicit PermutationWriter(std::uint64_t size);

    void push(std::uint64_t value) { values_.set(pushed_++, value); }
    void write(format::ContainerWriter& container, const std::string& name) const;

private:
    /// Integers below a bound, each zero until it is set, once.
    class Table {
    public:
        Table(std::uint64_t size, std::uint64_t bound)
            : width_(width_for(bound - 1)), words_(size * width_ / 64 + 2) {}

        void set(std::uint64_t index, std::uint64_t value);
        [[nodiscard]] std::uint64_t operator[](std::uint64_t index) const;

    private:
        unsigned width_;
        std::vector<std::uint64_t> words_;
    };

    [[nodiscard]] std::vector<std::uint64_t> choose_shortcuts() const;

    std::uint64_t size_;
    std::uint64_t pushed_ = 0;
    Table values_;
};

}  // namespace suffice::succinct
