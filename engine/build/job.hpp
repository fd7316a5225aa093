#pragma once

#include <filesystem>

#include "engine/build/plan.hpp"
#include "engine/build/strategy.hpp"
#include "format/container_writer.hpp"

namespace suffice::building {

/// One attempt to compute and write every section of the profile.
struct Job {
    format::ContainerWriter& container;
    Collection& collection;
    const Plan& plan;
    const Strategy& strategy;
    const std::filesystem::path& temp_dir;
    const ProgressHandler& on_progress;
};

/// Throws sort::AllowanceExceeded unless the strategy is certain. Spilled letters stay readable.
void write_in_memory(const Job& job);

/// Writes the same sections in the same order. The letters must have been spilled.
void write_semi_externally(const Job& job);

}  // namespace suffice::building
