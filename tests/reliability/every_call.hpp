#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include <suffice/index.hpp>

namespace suffice::testing {

/// Some calls of the library that belong together.
struct CallGroup {
    std::string_view name;
    /// Makes the calls, with queries and options that depend on `seed`, and counts their results.
    /// A call may throw a suffice::Error, which ends only that call. Anything else gets through.
    std::uint64_t (*make)(const Index& index, std::uint64_t seed);
};

/// Together, everything that can be asked of an open index.
std::span<const CallGroup> every_call();

}  // namespace suffice::testing
