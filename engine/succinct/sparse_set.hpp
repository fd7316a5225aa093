#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/succinct/bits.hpp"
#include "format/container.hpp"
#include "format/container_writer.hpp"

namespace suffice::succinct {

/// A view of a set of integers: the low byte of each member, and a count for each 256 integers.
class SparseSet {
public:
    static constexpr std::uint64_t bucket_size = 256;
    static constexpr std::uint64_t buckets_per_group = 256;  ///< So that the counts fit 16 bits.

    SparseSet() = default;
    /// The set has `size` members, all below `bound`.
    SparseSet(format::Container& container, const std::string& name, std::uint64_t size,
              std::uint64_t bound);

    /// How many members are smaller than `value`, if it is one. value < bound.
    [[nodiscard]] std::optional<std::uint64_t> find(std::uint64_t value) const {
        std::uint64_t first = before(value / bucket_size);
        const std::uint64_t last =
            std::clamp(before(value / bucket_size + 1), first, first + bucket_size);
        for (;; first += 16) {
            const std::uint64_t equal =
                places_of_byte(low_bytes_ + first, static_cast<std::uint8_t>(value)) &
                low_bits(std::min<std::uint64_t>(last - first, 16));
            if (equal != 0) return first + std::countr_zero(equal);
            if (first + 16 >= last) return {};
        }
    }

    /// Replaces each number by the member that has so many smaller ones. O(log bound) each.
    void select(std::span<std::uint64_t> numbers) const;

    /// find() reads a bucket's count, and then its members.
    void prefetch_count(std::uint64_t value) const {
        prefetch(buckets_.data(), value / bucket_size * sizeof(std::uint16_t));
    }
    void prefetch_members(std::uint64_t value) const {
        prefetch(low_bytes_, before(value / bucket_size));
    }

private:
    [[nodiscard]] std::uint64_t before(std::uint64_t bucket) const {
        return std::min(groups_[bucket / buckets_per_group] + buckets_[bucket], size_);
    }

    const std::uint8_t* low_bytes_ = nullptr;  ///< And 16 more, of padding.
    std::span<const std::uint16_t> buckets_;   ///< The members from the group's start to each.
    std::span<const std::uint64_t> groups_;
    std::uint64_t size_ = 0;
    std::uint64_t bound_ = 0;
};

/// Holds its output and no more.
class SparseSetWriter {
public:
    SparseSetWriter(std::uint64_t size, std::uint64_t bound);

    /// In ascending order.
    void add(std::uint64_t member);
    void write(format::ContainerWriter& container, const std::string& name);

private:
    void begin_buckets_through(std::uint64_t bucket);

    std::uint64_t bound_;
    std::vector<std::uint8_t> low_bytes_;
    std::vector<std::uint16_t> buckets_;
    std::vector<std::uint64_t> groups_;
};

}  // namespace suffice::succinct
