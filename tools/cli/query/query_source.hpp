#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <suffice/query_reader.hpp>

#include "tools/cli/frame/arguments.hpp"
#include "tools/cli/output/buffer.hpp"

namespace suffice::cli {

/// The letters that a pattern on the command line spells. Throws ArgumentError.
std::string pattern_letters(const std::string& pattern, Alphabet alphabet, bool hex);

/// The patterns on the command line, and then the queries of the query file.
class QuerySource {
public:
    QuerySource(const Arguments& arguments, Alphabet alphabet);
    /// Gives no query, and spells those that another process read from a file of this format.
    QuerySource(const Arguments& arguments, QueryFormat format);

    [[nodiscard]] QueryFormat format() const { return format_; }
    [[nodiscard]] std::span<const Query> patterns() const { return patterns_; }
    [[nodiscard]] bool exhausted() const { return !reader_ && taken_ == patterns_.size(); }
    /// Overwrites `query`; false at the end. For one thread at a time.
    bool next(Query& query);

    /// Spells a query as the file did. Any thread may call this.
    void append_as_given(Buffer& out, const Query& query) const;

private:
    bool hex_;
    QueryFormat format_ = QueryFormat::lines;
    std::vector<Query> patterns_;
    std::size_t taken_ = 0;
    std::optional<QueryReader> reader_;
};

}  // namespace suffice::cli
