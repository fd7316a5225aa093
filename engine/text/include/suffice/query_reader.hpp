#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include <suffice/input.hpp>

namespace suffice {

struct Query {
    std::string name;
    std::string letters;
    std::string qualities;  ///< From FASTQ; otherwise empty.
};

struct QueryFileOptions {
    Alphabet alphabet = Alphabet::dna;  ///< That of the index to be searched.
    bool hex = false;                   ///< Patterns are written as hexadecimal bytes.
    WarningHandler on_warning{};
};

/// Streams the queries of a FASTA or FASTQ file, a list of patterns or a table of named patterns,
/// compressed or not. For one thread at a time.
class QueryReader {
public:
    /// `-` is standard input. Throws IoError.
    explicit QueryReader(const std::filesystem::path& path, const QueryFileOptions& options = {});
    QueryReader(QueryReader&& other) noexcept;
    QueryReader& operator=(QueryReader&& other) noexcept;
    ~QueryReader();

    /// Overwrites `query`, reusing its memory; false at the end. Throws InputError or IoError.
    bool next(Query& query);

private:
    struct Source;
    std::unique_ptr<Source> source_;
};

}  // namespace suffice
