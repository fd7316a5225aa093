#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/build_types.hpp>
#include <suffice/cursor.hpp>
#include <suffice/error.hpp>
#include <suffice/search_types.hpp>

namespace suffice {

/// The views point into the mapping, and live as long as any copy of the Index.
struct Document {
    std::string_view name;
    std::string_view description;  ///< The rest of a FASTA or FASTQ header.
    std::uint64_t length = 0;
};

struct SectionInfo {
    std::string name;
    std::uint64_t bytes = 0;
};

struct IndexInfo {
    std::uint32_t format_version = 0;
    Profile profile = Profile::full;
    Alphabet alphabet = Alphabet::bytes;
    std::uint64_t documents = 0;
    std::uint64_t letters = 0;
    std::uint32_t sample_rate = 0;  ///< 1 where pos is stored whole.
    std::uint64_t bwt_runs = 0;     ///< Runs of equal symbols: few where the text is repetitive.
    std::uint64_t file_bytes = 0;
    std::uint64_t shards = 1;  ///< Runs, bytes and sections are summed over them.
    std::vector<SectionInfo> sections;
};

/// The tables have a row for each letter and for each document's terminator.
enum class Table : std::uint8_t {
    pos,    ///< Where the row's suffix starts, counting all documents and their terminators.
    lcp,    ///< The length of the prefix that the suffix shares with the row above.
    rank,   ///< The inverse of pos: the row of each position.
    child,  ///< The child table's link from this row, as a row.
    bwt,    ///< The letter before the suffix, as a byte value, or `terminator_entry`.
};

inline constexpr std::uint64_t terminator_entry = 256;

struct VerifyOptions {
    /// Also check every table against the text, in linear time and up to 14 bytes a letter (26
    /// beyond 2^32 letters).
    bool deep = false;
};

class ShardList;

/// A read-only, memory-mapped index. Copies share the mapping, and any number of threads may call
/// it at once. Each call runs on its caller's thread. A call that meets damage in the file throws
/// CorruptIndexError or gives a wrong answer: only verify() finds all damage.
class Index {
public:
    /// Opens a file or a folder of shards, which answers as one file would or, where only one file
    /// can, throws IncompatibleIndexError. Takes the same time for any size of file. Throws
    /// IoError, CorruptIndexError or IncompatibleIndexError.
    static Index open(const std::filesystem::path& path);

    [[nodiscard]] Alphabet alphabet() const;
    [[nodiscard]] IndexInfo info() const;
    [[nodiscard]] std::uint64_t document_count() const;
    /// Throws ArgumentError past the last document.
    [[nodiscard]] Document document(std::uint64_t number) const;
    /// The letters as the input had them. Throws ArgumentError for a span outside the document.
    [[nodiscard]] std::string extract(std::uint64_t document, std::uint64_t start,
                                      std::uint64_t end) const;

    /// Every hit, by document, start and strand. Throws ArgumentError for options that do not fit
    /// together or fit the alphabet, and for a query that is empty, no longer than the number of
    /// errors, or longer than max_query_length.
    [[nodiscard]] std::vector<Hit> search(std::string_view query,
                                          const SearchOptions& options = {}) const;
    /// Searches many queries side by side, several times faster than one by one, in memory that
    /// does not grow with the hits. Options, even of an empty batch, and all queries are checked
    /// before the first hit is given.
    void search(std::span<const std::string_view> queries, const SearchOptions& options,
                const HitHandler& on_hits) const;

    /// The number of hits that search() gives.
    [[nodiscard]] std::uint64_t count(std::string_view query,
                                      const SearchOptions& options = {}) const;
    [[nodiscard]] std::vector<std::uint64_t> count(std::span<const std::string_view> queries,
                                                   const SearchOptions& options = {}) const;

    /// An alignment with `hit.distance` errors, for a hit that search() gave for this query and
    /// these options. It has a character for each column, along the forward text: `=` match,
    /// `X` substitution, `I` a letter in the query only, `D` a letter in the text only.
    [[nodiscard]] std::string alignment(std::string_view query, const Hit& hit,
                                        const SearchOptions& options = {}) const;

    /// The cursor of the empty string.
    [[nodiscard]] Cursor cursor() const;

    /// Entries [first, last) of a table. Where lcp is not stored, the first call computes it from
    /// the BWT, and the index keeps it at four bytes a row. Throws IncompatibleIndexError if the
    /// profile lacks rank or child.
    [[nodiscard]] std::vector<std::uint64_t> table(Table table, std::uint64_t first,
                                                   std::uint64_t last) const;

    /// Reads the whole file. Throws CorruptIndexError, naming the section, if any byte changed.
    void verify(const VerifyOptions& options = {}) const;

private:
    friend struct IndexAccess;
    explicit Index(std::shared_ptr<const ShardList> shards);

    std::shared_ptr<const ShardList> shards_;
};

}  // namespace suffice
