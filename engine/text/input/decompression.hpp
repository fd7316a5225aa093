#pragma once

#include "engine/text/input/input_buffer.hpp"

namespace suffice::text {

/// Unpacks gzip, BGZF, bzip2, xz or zstd, known by their first bytes; any other input is returned
/// as it is. Joined streams are read whole. Reading a cut or damaged one throws InputError.
InputBuffer decompress(InputBuffer input);

/// Whether the name ends as those of the formats above do.
bool has_compressed_extension(const std::filesystem::path& path);

}  // namespace suffice::text
