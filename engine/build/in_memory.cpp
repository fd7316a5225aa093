#include <tbb/parallel_invoke.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "engine/build/coded_text.hpp"
#include "engine/build/job.hpp"
#include "engine/esa/child_table.hpp"
#include "engine/esa/enhanced_suffix_array.hpp"
#include "engine/esa/lcp_table.hpp"
#include "engine/esa/rank_table.hpp"
#include "engine/fm/compressed_wavelet_writer.hpp"
#include "engine/fm/wavelet_writer.hpp"
#include "engine/sort/skew.hpp"
#include "engine/sort/suffix_sort.hpp"
#include "engine/text/stored_text.hpp"

namespace suffice::building {
namespace {

using sort::LargeArray;

template <typename Code>
std::uint64_t count_runs(std::span<const Code> codes) {
    std::uint64_t runs = 1;
    for (std::size_t at = 1; at < codes.size(); ++at) runs += codes[at] != codes[at - 1];
    return runs;
}

/// The build as a chain of stages. Each writes what the last one computed while it computes the
/// next table, and frees every array after its last use: at most two arrays of entries are alive.
template <typename Code, typename Entry>
class Stages {
public:
    explicit Stages(const Job& job)
        : container_(job.container),
          collection_(job.collection),
          plan_(job.plan),
          strategy_(job.strategy),
          on_progress_(job.on_progress) {}

    void run() {
        report("sorting suffixes", 0.04, 0.06);
        text_.resize(collection_.rows());
        CodedText(collection_, plan_.coding, Direction::forward).read(0, text_.span());
        overlap([&] { write_text_and_reverse_bwt(); }, [&] { sort_text(); });

        report("writing the FM-index", 0.6, 0.88);
        overlap([&] { write_pos_and_bwt(); }, [&] { count_qgrams_and_invert_pos(); });
        qgrams_->write(container_);
        qgrams_.reset();
        if (plan_.is_full()) write_suffix_tree_tables();
    }

private:
    void report(std::string_view stage, double done_of_full, double done_of_fm) const {
        if (on_progress_) on_progress_(stage, plan_.is_full() ? done_of_full : done_of_fm);
    }

    /// Only `writing` may touch the container. In turn, it runs first and frees its arrays.
    template <typename Writing, typename Computing>
    void overlap(const Writing& writing, const Computing& computing) const {
        if (strategy_.side_by_side) return tbb::parallel_invoke(writing, computing);
        writing();
        computing();
    }

    void write_text_and_reverse_bwt() {
        text::write_text(container_, plan_.metadata.alphabet, collection_.letters,
                         collection_.documents, plan_.metadata.keeping());
        collection_.letters.free_memory();
        if (plan_.is_compact()) return;

        LargeArray<Code> codes(text_.size());
        const auto starts = collection_.documents.starts();
        for (std::size_t next = 1; next < starts.size(); ++next) {
            std::reverse_copy(&text_[starts[next - 1]], &text_[starts[next] - 1],
                              &codes[starts[next - 1]]);
        }
        if (LargeArray<Entry> pos(codes.size()); plan_.sorter == Sorter::skew) {
            sort::skew_sort(codes.view(), plan_.coding.code_count(), pos.span(), codes.span());
        } else {
            const sort::Allowance allowance(strategy_.allowance);
            sort::replace_by_bwt(codes.span(), plan_.coding.code_count(), pos.span());
        }
        fm::WaveletWriter wavelet(plan_.shape);
        plan_.coding.decode(codes.view(), wavelet);
        wavelet.write(container_, fm::reverse_bwt_section);
    }

    void sort_text() {
        pos_.resize(text_.size());
        bwt_.resize(text_.size());
        if (plan_.sorter == Sorter::skew) {
            sort::skew_sort(text_.view(), plan_.coding.code_count(), pos_.span(), bwt_.span());
        } else {
            const sort::Allowance allowance(strategy_.allowance);
            sort::sort_suffixes(text_.view(), plan_.coding.code_count(), pos_.span(), bwt_.span());
        }
    }

    void write_pos_and_bwt() {
        const auto starts = collection_.documents.starts();
        const std::uint32_t rate = plan_.metadata.fm.sample_rate;
        if (plan_.is_compact()) {
            fm::write_sparse_samples(container_, pos_.view(), bwt_.view(), starts, rate);
            return write_bwt<fm::CompressedWaveletWriter>();
        }
        fm::write_samples(container_, pos_.view(), starts, rate);
        write_bwt<fm::WaveletWriter>();
    }

    template <typename Wavelet>
    void write_bwt() {
        Metadata metadata = plan_.metadata;
        metadata.bwt_runs = count_runs(bwt_.view());
        write_metadata(container_, metadata);
        Wavelet wavelet(plan_.shape);
        plan_.coding.decode(bwt_.view(), wavelet);
        bwt_ = {};
        wavelet.write(container_, fm::forward_bwt_section);
    }

    void count_qgrams_and_invert_pos() {
        qgrams_.emplace(plan_.qgram_coding());
        plan_.coding.decode(text_.view(), *qgrams_);
        if (plan_.is_full()) rank_ = esa::rank_table(pos_.view());
    }

    void write_suffix_tree_tables() {
        report("computing lcp", 0.75, 0);
        overlap(
            [&] {
                succinct::write_packed(container_, esa::rank_section, rank_.view(),
                                       pos_.size() - 1);
                rank_ = {};
            },
            [&] { esa::replace_by_lcp(text_.view(), pos_.span()); });
        text_ = {};

        report("computing the child table", 0.87, 0);
        const std::span<const Entry> lcp = pos_.view();
        LargeArray<Entry> child;
        overlap(
            [&] {
                write_small_values(esa::lcp_section, lcp);
                esa::write_range_minima(container_, lcp);
            },
            [&] { child = esa::child_distances(lcp); });
        write_small_values(esa::child_section, child.view());
    }

    void write_small_values(const char* section, std::span<const Entry> values) {
        succinct::write_byte_table(container_, section, values.size(),
                                   [values](std::uint64_t row) { return values[row]; });
    }

    format::ContainerWriter& container_;
    Collection& collection_;
    const Plan& plan_;
    const Strategy& strategy_;
    const ProgressHandler& on_progress_;
    LargeArray<Code> text_;
    LargeArray<Code> bwt_;
    LargeArray<Entry> pos_;  ///< In the end, lcp.
    LargeArray<Entry> rank_;
    std::optional<fm::QgramWriter<Entry>> qgrams_;
};

template <typename Entry>
void run_stages(const Job& job) {
    if (job.plan.coding.code_count() <= 256) {
        Stages<std::uint8_t, Entry>(job).run();
    } else {
        Stages<std::uint16_t, Entry>(job).run();
    }
}

}  // namespace

void write_in_memory(const Job& job) {
    job.strategy.wide ? run_stages<std::uint64_t>(job) : run_stages<std::uint32_t>(job);
}

}  // namespace suffice::building
