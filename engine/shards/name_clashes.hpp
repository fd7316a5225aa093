#pragma once

#include <cstdint>
#include <filesystem>
#include <span>

#include <suffice/input.hpp>

namespace suffice::shards {

/// Warns if documents of the `added` files have the name of an earlier one, there or in the `kept`
/// files. Maps one file at a time, and makes as many passes as it needs to hold about `memory`
/// bytes.
void warn_of_name_clashes(std::span<const std::filesystem::path> kept,
                          std::span<const std::filesystem::path> added, std::uint64_t documents,
                          std::uint64_t memory, const WarningHandler& warn);

}  // namespace suffice::shards
