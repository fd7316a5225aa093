#include "format/checksum.hpp"

#include <xxhash.h>

#include <new>

namespace suffice::format {

std::uint64_t checksum(std::span<const std::byte> bytes) {
    return XXH3_64bits(bytes.data(), bytes.size());
}

RunningChecksum::RunningChecksum() : state_(XXH3_createState(), XXH3_freeState) {
    if (!state_) throw std::bad_alloc();
    XXH3_64bits_reset(state_.get());
}

void RunningChecksum::add(std::span<const std::byte> bytes) {
    XXH3_64bits_update(state_.get(), bytes.data(), bytes.size());
}

std::uint64_t RunningChecksum::take() {
    const std::uint64_t sum = XXH3_64bits_digest(state_.get());
    XXH3_64bits_reset(state_.get());
    return sum;
}

}  // namespace suffice::format
