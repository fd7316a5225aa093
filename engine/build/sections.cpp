#include "engine/build/sections.hpp"

#include <tbb/info.h>
#include <tbb/parallel_invoke.h>
#include <tbb/task_arena.h>
#include <unistd.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "engine/build/coding.hpp"
#include "engine/build/metadata.hpp"
#include "engine/esa/child_table.hpp"
#include "engine/esa/enhanced_suffix_array.hpp"
#include "engine/esa/lcp_table.hpp"
#include "engine/esa/rank_table.hpp"
#include "engine/fm/wavelet_writer.hpp"
#include "engine/sort/skew.hpp"
#include "engine/sort/suffix_sort.hpp"
#include "engine/text/stored_text.hpp"

namespace suffice::building {
namespace {

using sort::LargeArray;

constexpr std::uint32_t default_sample_rate = 4;

/// What is settled before any table is computed.
struct Plan {
    Plan(const Collection& collection, Alphabet alphabet, const BuildOptions& options)
        : coding(collection, alphabet),
          metadata{alphabet,
                   options.profile,
                   {coding.symbol_counts(), fm::shallowest_tree(coding.symbol_counts())}},
          shape(fm::WaveletShape::from(coding.symbol_counts(), metadata.fm.wavelet_nodes).value()),
          sorter(options.sorter) {
        // An entry takes about four bytes, so the table adds at most a byte, or half, to a row.
        const std::uint64_t rows_per_qgram = is_full() ? 4 : 8;
        metadata.fm.qgram_length =
            fm::QgramCoding::length_for(shape, alphabet, shape.rows() / rows_per_qgram);
        metadata.fm.sample_rate = is_full() ? 1 : default_sample_rate;
        if (options.sample_rate != 0) metadata.fm.sample_rate = options.sample_rate;
    }

    [[nodiscard]] bool is_full() const { return metadata.profile == Profile::full; }

    Coding coding;
    Metadata metadata;
    fm::WaveletShape shape;
    Sorter sorter;
};

template <typename Code>
std::uint64_t count_runs(std::span<const Code> codes) {
    std::uint64_t runs = 1;
    for (std::size_t at = 1; at < codes.size(); ++at) runs += codes[at] != codes[at - 1];
    return runs;
}

bool fits_in_memory(std::uint64_t bytes) {
    return bytes / sysconf(_SC_PAGESIZE) < static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES));
}

/// The build as a chain of stages. Each writes what the last one computed while it computes the
/// next table, and frees every array after its last use: at most two arrays of entries are alive.
template <typename Code, typename Entry>
class Stages {
public:
    Stages(format::ContainerWriter& container, Collection& collection, const Plan& plan,
           const ProgressHandler& on_progress)
        : container_(container),
          collection_(collection),
          plan_(plan),
          on_progress_(on_progress),
          may_overlap_(tbb::this_task_arena::max_concurrency() > 1 &&
                       fits_in_memory(collection.rows() * (2 * sizeof(Entry) + 4 * sizeof(Code)))) {
    }

    void run() {
        report("sorting suffixes", 0.04, 0.06);
        text_ = plan_.coding.encode<Code>(collection_);
        overlap([&] { write_text_and_reverse_bwt(); }, [&] { sort_text(); });

        report("writing the FM-index", 0.6, 0.88);
        overlap([&] { write_bwt_and_pos(); }, [&] { count_qgrams_and_invert_pos(); });
        qgrams_->write(container_);
        qgrams_.reset();
        if (plan_.is_full()) write_suffix_tree_tables();
        report("syncing", 0.97, 0.97);
    }

private:
    void report(std::string_view stage, double done_of_full, double done_of_fm) const {
        if (on_progress_) on_progress_(stage, plan_.is_full() ? done_of_full : done_of_fm);
    }

    /// Only `writing` may touch the container. In turn, it runs first and frees its arrays.
    template <typename Writing, typename Computing>
    void overlap(const Writing& writing, const Computing& computing) const {
        if (may_overlap_) return tbb::parallel_invoke(writing, computing);
        writing();
        computing();
    }

    void write_text_and_reverse_bwt() {
        text::write_text(container_, plan_.metadata.alphabet,
                         {collection_.letters.data(), collection_.letters.size()},
                         collection_.documents);
        collection_.letters = {};

        LargeArray<Code> codes(text_.size());
        const auto starts = collection_.documents.starts();
        for (std::size_t next = 1; next < starts.size(); ++next) {
            std::reverse_copy(&text_[starts[next - 1]], &text_[starts[next] - 1],
                              &codes[starts[next - 1]]);
        }
        if (LargeArray<Entry> pos(codes.size()); plan_.sorter == Sorter::skew) {
            sort::skew_sort(codes.view(), plan_.coding.code_count(), pos.span(), codes.span());
        } else {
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
            sort::sort_suffixes(text_.view(), plan_.coding.code_count(), pos_.span(), bwt_.span());
        }
    }

    void write_bwt_and_pos() {
        Metadata metadata = plan_.metadata;
        metadata.bwt_runs = count_runs(bwt_.view());
        write_metadata(container_, metadata);
        {
            fm::WaveletWriter wavelet(plan_.shape);
            plan_.coding.decode(bwt_.view(), wavelet);
            bwt_ = {};
            wavelet.write(container_, fm::forward_bwt_section);
        }
        fm::write_samples(container_, pos_.view(), collection_.documents.starts(),
                          plan_.metadata.fm.sample_rate);
    }

    void count_qgrams_and_invert_pos() {
        qgrams_.emplace(
            fm::QgramCoding(plan_.shape, plan_.metadata.alphabet, plan_.metadata.fm.qgram_length));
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
    const ProgressHandler& on_progress_;
    bool may_overlap_;
    LargeArray<Code> text_;
    LargeArray<Code> bwt_;
    LargeArray<Entry> pos_;  ///< In the end, lcp.
    LargeArray<Entry> rank_;
    std::optional<fm::QgramWriter<Entry>> qgrams_;
};

template <typename Entry>
void run_stages(format::ContainerWriter& container, Collection& collection, const Plan& plan,
                const ProgressHandler& on_progress) {
    if (plan.coding.code_count() <= 256) {
        Stages<std::uint8_t, Entry>(container, collection, plan, on_progress).run();
    } else {
        Stages<std::uint16_t, Entry>(container, collection, plan, on_progress).run();
    }
}

}  // namespace

void write_sections(format::ContainerWriter& container, Collection collection, Alphabet alphabet,
                    const BuildOptions& options, EntryWidth width) {
    const Plan plan(collection, alphabet, options);

    const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
    const unsigned threads = options.threads == 0 ? cores : std::min(options.threads, cores);
    tbb::task_arena(static_cast<int>(threads)).execute([&] {
        if (width == EntryWidth::least &&
            collection.rows() <= sort::longest_text<std::uint32_t>()) {
            run_stages<std::uint32_t>(container, collection, plan, options.on_progress);
        } else {
            run_stages<std::uint64_t>(container, collection, plan, options.on_progress);
        }
    });
}

}  // namespace suffice::building
