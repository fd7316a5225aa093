#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "engine/succinct/packed_array.hpp"

namespace suffice::succinct {

/// A view of mostly small integers: one byte each, and a list of those that do not fit.
class ByteTable {
public:
    static constexpr std::uint8_t escape = 255;
    static constexpr std::uint64_t block_size = 64;

    ByteTable() = default;
    ByteTable(format::Container& container, const std::string& name);

    [[nodiscard]] std::uint64_t size() const { return bytes_.size(); }

    /// O(1): one cache line, and two more for a large value. Past the end it is 0.
    [[nodiscard]] std::uint64_t operator[](std::uint64_t index) const {
        if (index >= bytes_.size()) return 0;
        return bytes_[index] != escape ? bytes_[index] : large_[large_before(index)];
    }

    /// Fills `values` with those from `first` on, all inside the table. Faster than one by one.
    void read(std::uint64_t first, std::span<std::uint64_t> values) const {
        std::uint64_t next_large = large_before(first);
        for (std::uint64_t& value : values) {
            value = bytes_[first++];
            if (value == escape) value = large_[next_large++];
        }
    }

    /// Each value capped at `escape`, for scans that mostly need no more.
    [[nodiscard]] std::span<const std::uint8_t> capped() const { return bytes_; }

    void prefetch(std::uint64_t index) const { succinct::prefetch(bytes_.data(), index); }

private:
    [[nodiscard]] std::uint64_t large_before(std::uint64_t index) const;

    std::span<const std::uint8_t> bytes_;
    PackedArray large_;
    PackedArray large_before_block_;
};

/// Writes value_at(0) to value_at(size - 1). Asks again for the large ones rather than keep them.
template <typename ValueAt>
void write_byte_table(format::ContainerWriter& container, const std::string& name,
                      std::uint64_t size, const ValueAt& value_at) {
    std::vector<std::uint64_t> escaped;  // a bit for each value
    std::uint64_t largest = 0;
    container.begin(name, 8);
    for (std::uint64_t first = 0; first < size; first += ByteTable::block_size) {
        std::array<std::uint8_t, ByteTable::block_size> block{};
        const std::uint64_t count = std::min(ByteTable::block_size, size - first);
        std::uint64_t bits = 0;
        for (std::uint64_t at = 0; at < count; ++at) {
            const std::uint64_t value = value_at(first + at);
            block[at] =
                static_cast<std::uint8_t>(std::min<std::uint64_t>(value, ByteTable::escape));
            bits |= std::uint64_t{value >= ByteTable::escape} << at;
            largest = std::max(largest, value);
        }
        escaped.push_back(bits);
        container.append(std::as_bytes(std::span(block).first(count)));
    }
    container.end(size);

    PackedWriter large(container, name + ".large", largest);
    std::uint64_t total = 0;
    for (std::uint64_t block = 0; block < escaped.size(); ++block) {
        std::uint64_t bits = std::exchange(escaped[block], total);
        for (; bits != 0; bits &= bits - 1, ++total) {
            large.push(value_at(block * ByteTable::block_size + std::countr_zero(bits)));
        }
    }
    large.finish();
    write_packed(container, name + ".blocks", escaped, total);
}

}  // namespace suffice::succinct
