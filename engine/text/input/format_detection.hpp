#pragma once

#include <cstdint>
#include <string>

#include <suffice/input.hpp>

#include "engine/text/input/input_buffer.hpp"

namespace suffice::text {

enum class Confidence : std::uint8_t {
    sure,
    likely,    ///< Enough for a file that the user named, but not for one found in a folder.
    doubtful,  ///< As well a damaged sequence file as a text.
};

struct FormatGuess {
    InputFormat format = InputFormat::text;  ///< Or fasta, or fastq.
    Confidence confidence = Confidence::sure;
    std::uint64_t line = 1;  ///< The first that speaks against the format.
};

/// Judges by the first 256 KiB, which stay unconsumed. The name's extension only settles doubt.
FormatGuess detect_format(InputBuffer& input);

}  // namespace suffice::text
