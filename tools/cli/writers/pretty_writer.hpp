#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "tools/cli/writers/hit_writer.hpp"

namespace suffice::cli {

struct PrettyStyle {
    bool colour = false;
    /// Letters shown on each side. By default none for sequences, and the hit's line for bytes.
    std::optional<std::uint64_t> context;
};

/// For people: each hit's place and alignment, under a heading for its query.
std::unique_ptr<HitWriter> make_pretty_writer(const WriterContext& context,
                                              const PrettyStyle& style);

}  // namespace suffice::cli
