#pragma once

#include "engine/build/builder.hpp"
#include "engine/build/collection.hpp"
#include "format/container_writer.hpp"

namespace suffice::building {

/// Computes and writes every section of the profile, in an order that no thread count changes.
void write_sections(format::ContainerWriter& container, Collection collection, Alphabet alphabet,
                    const BuildOptions& options, EntryWidth width);

}  // namespace suffice::building
