#include "tools/cli/writers/tally_writers.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace suffice::cli {
namespace {

class Tally : public HitWriter {
public:
    Tally(const WriterContext& context, const RowLayout& layout)
        : context_(context), layout_(layout) {}

    void begin(const Query& query) override { query_ = &query; }

protected:
    [[nodiscard]] const WriterContext& context() const { return context_; }

    void write_row(const RowLayout::Cell& key, std::uint64_t count) {
        layout_.append_row(context_.outlet.rows, {query_->name, key, count});
        context_.outlet.end_row();
    }

private:
    WriterContext context_;
    const RowLayout& layout_;
    const Query* query_ = nullptr;
};

class DistanceTally final : public Tally {
public:
    using Tally::Tally;

    void begin(const Query& query) override {
        Tally::begin(query);
        counts_.assign(std::max(context().options.mismatches, context().options.edits) + 1, 0);
    }

    void write(std::span<const Hit> hits) override {
        for (const Hit& hit : hits) ++counts_.at(hit.distance);
    }

    void end() override {
        for (std::uint64_t distance = 0; distance < counts_.size(); ++distance) {
            write_row(distance, counts_[distance]);
        }
    }

    void write_none(const Query& query, bool skipped) override {
        if (skipped) return;
        begin(query);
        end();
    }

private:
    std::vector<std::uint64_t> counts_;
};

class DocumentTally final : public Tally {
public:
    using Tally::Tally;

    void write(std::span<const Hit> hits) override {
        for (const Hit& hit : hits) {
            if (hit.document != document_) end();
            document_ = hit.document;
            ++count_;
        }
    }

    void end() override {
        if (count_ == 0) return;
        write_row(context().index.document(document_).name, std::exchange(count_, 0));
    }

private:
    std::uint64_t document_ = 0;
    std::uint64_t count_ = 0;
};

}  // namespace

std::unique_ptr<HitWriter> make_distance_tally(const WriterContext& context,
                                               const RowLayout& layout) {
    return std::make_unique<DistanceTally>(context, layout);
}

std::unique_ptr<HitWriter> make_document_tally(const WriterContext& context,
                                               const RowLayout& layout) {
    return std::make_unique<DocumentTally>(context, layout);
}

}  // namespace suffice::cli
