#pragma once

#include <optional>
#include <string>

#include "engine/text/input/fasta_reader.hpp"

namespace suffice::text {

/// Reads FASTQ records, wrapped or not. Qualities may begin with `@` or `+`, so only their number
/// tells where a record ends.
class FastqReader {
public:
    explicit FastqReader(LineReader& lines, RecordBody body = RecordBody::sequence)
        : lines_(lines), body_(body) {}

    /// Overwrites both strings. The title is valid until the next call.
    std::optional<Title> next_record(std::string& letters, std::string& qualities);

private:
    std::string_view next_line(const char* awaited);
    void read_letters(const Title& title, std::string& letters);
    void read_qualities(std::size_t count, std::string& qualities);

    LineReader& lines_;
    RecordBody body_;
    std::string title_;
};

}  // namespace suffice::text
