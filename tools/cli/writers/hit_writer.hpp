#pragma once

#include <span>

#include <suffice/index.hpp>
#include <suffice/query_reader.hpp>

#include "tools/cli/output/outlet.hpp"

namespace suffice::cli {

/// The search whose hits a writer gets, and where its rows go. All outlive the writer.
struct WriterContext {
    const Index& index;
    const SearchOptions& options;
    Outlet& outlet;
};

/// Turns hits into rows, on one thread. Each query causes either begin(), some calls of write()
/// and end(), or one write_none().
class HitWriter {
public:
    virtual ~HitWriter() = default;

    /// The query lives until end().
    virtual void begin(const Query& query) = 0;
    virtual void write(std::span<const Hit> hits) = 0;
    virtual void end() {}
    /// A query without hits, or one `skipped` as too short to search.
    virtual void write_none(const Query& /*query*/, bool /*skipped*/) {}
};

}  // namespace suffice::cli
