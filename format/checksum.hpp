#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

struct XXH3_state_s;

namespace suffice::format {

/// XXH3, 64 bits, seed 0.
std::uint64_t checksum(std::span<const std::byte> bytes);

/// The same checksum, of bytes that arrive in pieces.
class RunningChecksum {
public:
    RunningChecksum();
    void add(std::span<const std::byte> bytes);
    /// The checksum of all bytes since the last call.
    std::uint64_t take();

private:
    std::shared_ptr<XXH3_state_s> state_;
};

}  // namespace suffice::format
