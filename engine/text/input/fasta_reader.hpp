#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "engine/text/input/line_reader.hpp"
#include "engine/text/input/sequence_line.hpp"

namespace suffice::text {

/// What the lines below a header hold.
enum class RecordBody : std::uint8_t {
    sequence,  ///< Blanks, position numbers and comments are dropped; punctuation is refused.
    verbatim,  ///< Any bytes. The lines are joined as they are.
};

/// Streams FASTA records of any length.
class FastaReader {
public:
    explicit FastaReader(LineReader& lines, RecordBody body = RecordBody::sequence)
        : lines_(lines), body_(body) {}

    /// Starts the next record, once the last is read. The title is valid until the next call of
    /// either function.
    std::optional<Title> next_record();

    /// Appends letters until there are `enough` (true), or the record ends (false).
    bool read_letters(std::string& letters, std::size_t enough = std::string::npos);

private:
    void skip_preamble();

    LineReader& lines_;
    RecordBody body_;
    bool started_ = false;
    char previous_ = ' ';  // The last byte of the last piece.
};

}  // namespace suffice::text
