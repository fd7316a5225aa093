#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include <suffice/query_reader.hpp>

#include "engine/text/input/fastq_reader.hpp"
#include "engine/text/input/pattern.hpp"
#include "engine/text/input/query_table.hpp"

namespace suffice::text {

/// What QueryReader does, for the bytes of any source.
class QueryParser {
public:
    QueryParser(InputBuffer input, const QueryFileOptions& options);
    QueryParser(const QueryParser&) = delete;
    QueryParser& operator=(const QueryParser&) = delete;

    [[nodiscard]] QueryFormat format() const;
    bool next(Query& query);

private:
    void start();
    std::string skip_comments();
    QueryFormat detect_for_bytes();
    bool next_fasta(Query& query);
    bool next_fastq(Query& query);
    bool next_line(Query& query);

    PatternSyntax syntax_;
    QueryFormat format_;
    LineReader lines_;
    FastaReader fasta_;
    FastqReader fastq_;
    std::optional<QueryTable> table_;
    std::uint64_t count_ = 0;
};

}  // namespace suffice::text
