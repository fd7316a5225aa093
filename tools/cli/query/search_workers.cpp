#include "tools/cli/query/search_workers.hpp"

#include <string_view>
#include <utility>
#include <vector>

namespace suffice::cli {
namespace {

/// The queries of a chunk that go to the engine.
struct Batch {
    std::vector<std::string_view> letters;
    std::vector<std::size_t> places;  ///< In the chunk.

    void select(std::span<const Query> queries, SearchJob& job) {
        letters.clear();
        places.clear();
        for (std::size_t place = 0; place < queries.size(); ++place) {
            if (!job.admit(queries[place])) continue;
            letters.emplace_back(queries[place].letters);
            places.push_back(place);
        }
    }
};

class HitWorker final : public ChunkWorker {
public:
    HitWorker(SearchJob& job, Outlet& outlet, std::unique_ptr<HitWriter> writer)
        : job_(job), outlet_(outlet), writer_(std::move(writer)) {}

    void answer(std::span<const Query> queries) override {
        batch_.select(queries, job_);
        queries_ = queries;
        current_ = 0;
        job_.index().search(batch_.letters, job_.engine_options(),
                            [this](std::size_t query, std::span<const Hit> hits) {
                                close_queries_before(batch_.places[query]);
                                take(hits);
                            });
        close_queries_before(queries.size());
    }

private:
    void take(std::span<const Hit> hits) {
        if (found_ == 0) writer_->begin(queries_[current_]);
        const std::uint64_t written = job_.reported(found_);
        found_ += hits.size();
        writer_->write(hits.first(job_.reported(found_) - written));
    }

    void close_queries_before(std::size_t place) {
        for (; current_ < place; ++current_) {
            const Query& query = queries_[current_];
            if (found_ > 0) {
                writer_->end();
            } else {
                writer_->write_none(query, job_.is_too_short(query));
            }
            job_.account(query, std::exchange(found_, 0), outlet_);
        }
    }

    SearchJob& job_;
    Outlet& outlet_;
    std::unique_ptr<HitWriter> writer_;
    Batch batch_;
    std::span<const Query> queries_;
    std::size_t current_ = 0;
    std::uint64_t found_ = 0;  ///< For the current query.
};

class CountWorker final : public ChunkWorker {
public:
    CountWorker(SearchJob& job, Outlet& outlet, const RowLayout& layout)
        : job_(job), outlet_(outlet), layout_(layout) {}

    void answer(std::span<const Query> queries) override {
        batch_.select(queries, job_);
        const auto counts = job_.index().count(batch_.letters, job_.engine_options());
        auto count = counts.begin();
        for (const Query& query : queries) {
            std::uint64_t found = 0;
            if (!job_.is_too_short(query)) {
                found = *count++;
                layout_.append_row(outlet_.rows, {query.name, job_.reported(found)});
            }
            job_.account(query, found, outlet_);
        }
    }

private:
    SearchJob& job_;
    Outlet& outlet_;
    const RowLayout& layout_;
    Batch batch_;
};

}  // namespace

void write_hits(SearchJob& job, std::string_view header, const WriterFactory& make_writer) {
    job.run(header, [&](Outlet& outlet) {
        return std::make_unique<HitWorker>(job, outlet,
                                           make_writer({job.index(), job.options(), outlet}));
    });
}

void write_counts(SearchJob& job, const RowLayout& layout) {
    job.run(layout.header(),
            [&](Outlet& outlet) { return std::make_unique<CountWorker>(job, outlet, layout); });
}

}  // namespace suffice::cli
