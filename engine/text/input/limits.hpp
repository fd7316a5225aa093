#pragma once

#include <cstddef>

namespace suffice::text {

/// Bytes in the name of a FASTA, FASTQ or JSONL record, or of a table's row.
inline constexpr std::size_t max_name_length = std::size_t{1} << 16;

/// Bytes in a line that is held whole. FASTA sequence lines and plain text stream instead.
inline constexpr std::size_t max_line_length = std::size_t{1} << 27;

/// Objects and arrays inside one another in a JSONL line, the line's own object included.
inline constexpr std::size_t max_json_depth = 1024;

}  // namespace suffice::text
