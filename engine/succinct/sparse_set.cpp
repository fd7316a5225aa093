#include "engine/succinct/sparse_set.hpp"

#include <array>

namespace suffice::succinct {
namespace {

constexpr std::uint64_t low_byte_padding = 16;

/// The last bucket is followed by one that only marks its end.
std::uint64_t buckets_for(std::uint64_t bound) { return bound / SparseSet::bucket_size + 2; }

}  // namespace

SparseSet::SparseSet(format::Container& container, const std::string& name, std::uint64_t size,
                     std::uint64_t bound)
    : buckets_(container.claim_array<std::uint16_t>(name + ".buckets")),
      groups_(container.claim_array<std::uint64_t>(name + ".groups")),
      size_(size),
      bound_(bound) {
    const auto low_bytes = container.claim_array<std::uint8_t>(name);
    container.expect(low_bytes.size() == size + low_byte_padding &&
                         buckets_.size() == buckets_for(bound) &&
                         groups_.size() == (buckets_.size() - 1) / buckets_per_group + 1,
                     name);
    low_bytes_ = low_bytes.data();
}

// Binary searches in lockstep, so that their cache misses overlap.
void SparseSet::select(std::span<std::uint64_t> numbers) const {
    std::array<std::uint64_t, 64> found;
    for (std::size_t first = 0; first < numbers.size(); first += found.size()) {
        const auto part = numbers.subspan(first, std::min(found.size(), numbers.size() - first));
        found.fill(0);
        for (std::uint64_t left = buckets_.size(); left > 1; left -= left / 2) {
            for (std::size_t at = 0; at < part.size(); ++at) {
                const bool further = before(found[at] + left / 2) <= part[at];
                found[at] += left / 2 & (0 - std::uint64_t{further});
            }
        }
        for (std::size_t at = 0; at < part.size(); ++at) {
            const std::uint8_t low = low_bytes_[std::min(part[at], size_)];
            part[at] = std::min(found[at] * bucket_size + low, bound_ - 1);
        }
    }
}

SparseSetWriter::SparseSetWriter(std::uint64_t size, std::uint64_t bound) : bound_(bound) {
    low_bytes_.reserve(size + low_byte_padding);
    buckets_.reserve(buckets_for(bound));
}

void SparseSetWriter::add(std::uint64_t member) {
    begin_buckets_through(member / SparseSet::bucket_size);
    low_bytes_.push_back(static_cast<std::uint8_t>(member));
}

void SparseSetWriter::begin_buckets_through(std::uint64_t bucket) {
    while (buckets_.size() <= bucket) {
        if (buckets_.size() % SparseSet::buckets_per_group == 0) {
            groups_.push_back(low_bytes_.size());
        }
        buckets_.push_back(static_cast<std::uint16_t>(low_bytes_.size() - groups_.back()));
    }
}

void SparseSetWriter::write(format::ContainerWriter& container, const std::string& name) {
    begin_buckets_through(buckets_for(bound_) - 1);
    low_bytes_.resize(low_bytes_.size() + low_byte_padding);
    container.write(name, low_bytes_);
    container.write(name + ".buckets", buckets_);
    container.write(name + ".groups", groups_);
}

}  // namespace suffice::succinct
