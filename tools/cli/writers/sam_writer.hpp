#pragma once

#include <memory>

#include "tools/cli/writers/hit_writer.hpp"

namespace suffice::cli {

/// Throws if the index cannot be a SAM reference: it is not dna, or two documents share a name.
Buffer sam_header(const Index& index);

std::unique_ptr<HitWriter> make_sam_writer(const WriterContext& context);

}  // namespace suffice::cli
