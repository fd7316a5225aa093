#pragma once

#include "engine/build/collection.hpp"
#include "engine/build/strategy.hpp"
#include "format/container_writer.hpp"

namespace suffice::building {

/// Computes and writes every section of the profile, by the fastest strategy that fits the budget.
/// The container must be empty. Throws ResourceError if none fits.
void write_sections(format::ContainerWriter& container, Collection collection, Alphabet alphabet,
                    const BuildOptions& options, const Budget& budget, Forcing forcing);

}  // namespace suffice::building
