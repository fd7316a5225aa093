#pragma once

#include <filesystem>

#include "format/container.hpp"
#include "format/container_writer.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice::testing {

/// Maps the sections that `write` gives to a writer. The mapping outlives its file.
template <typename Write>
format::Container written_by(const Write& write) {
    const ScratchFolder folder;
    format::ContainerWriter writer(folder / "sections", format::IfExists::refuse);
    write(writer);
    writer.commit();
    return format::Container(folder / "sections");
}

}  // namespace suffice::testing
