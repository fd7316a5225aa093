#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>

#include <suffice/input.hpp>

namespace suffice {

struct Query {
    std::string name;
    std::string letters;
    std::string qualities{};    ///< From FASTQ; otherwise empty.
    std::string description{};  ///< The rest of a FASTA or FASTQ header.
};

/// How a query file is cut into queries.
enum class QueryFormat : std::uint8_t {
    automatic,  ///< Known by content. For a bytes index, never a table.
    fasta,
    fastq,
    lines,  ///< Each line is a pattern, and its own name.
    table,  ///< Rows of name and pattern, separated by tabs, commas or semicolons.
};

struct QueryFileOptions {
    Alphabet alphabet = Alphabet::dna;  ///< That of the index to be searched.
    bool hex = false;                   ///< Patterns are written as hexadecimal bytes.
    WarningHandler on_warning{};
    QueryFormat format = QueryFormat::automatic;
};

/// Streams the queries of a FASTA or FASTQ file, a list of patterns or a table of named patterns,
/// compressed or not. For one thread at a time.
class QueryReader {
public:
    /// `-` is standard input. Throws InputError or IoError.
    explicit QueryReader(const std::filesystem::path& path, const QueryFileOptions& options = {});
    QueryReader(QueryReader&& other) noexcept;
    QueryReader& operator=(QueryReader&& other) noexcept;
    ~QueryReader();

    /// The format that was given or detected; never `automatic`.
    [[nodiscard]] QueryFormat format() const;

    /// Overwrites `query`, reusing its memory; false at the end. Throws InputError or IoError.
    bool next(Query& query);

private:
    struct Source;
    std::unique_ptr<Source> source_;
};

}  // namespace suffice
