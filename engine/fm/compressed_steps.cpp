#include "engine/fm/compressed_steps.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "engine/succinct/cpu.hpp"

namespace suffice::fm {
namespace {

using succinct::Piece;

constexpr std::size_t rows_per_batch = succinct::CompressedBits::batch_size;

/// A row that reaches its leaf makes room for the next, so the batch stays full.
void descend_to_leaves(const WaveletTree& tree, std::span<Row> rows, std::span<Symbol> symbols) {
    struct Walk {
        std::uint32_t number;
        std::uint32_t node;
    };
    std::array<std::uint64_t, rows_per_batch> indexes;
    std::array<Walk, rows_per_batch> walks;
    std::array<Piece, rows_per_batch> pieces;
    const WaveletShape::Edges* nodes = &tree.shape().edges(0);
    std::size_t active = 0;
    for (std::uint32_t next = 0; active > 0 || next < rows.size();) {
        for (; active < rows_per_batch && next < rows.size(); ++active, ++next) {
            indexes[active] = rows[next];
            walks[active] = {next, 0};
        }
        tree.bits().read(std::span(indexes).first(active), pieces);
        std::size_t kept = 0;
        for (std::size_t at = 0; at < active; ++at) {
            const Walk walk = walks[at];
            const std::uint64_t index = indexes[at];
            const std::uint64_t ones = pieces[at].rank(index % Piece::size);
            const unsigned bit = pieces[at].bits >> index % Piece::size & 1;
            const WaveletShape::Edge edge = nodes[walk.node][bit];
            rows[walk.number] = indexes[kept] =
                edge.offset + ranks_of_bit(bit, {index, index}, {ones, ones}).first;
            symbols[walk.number] = edge.child;
            walks[kept] = {walk.number, edge.node()};
            kept += std::size_t{!edge.to_leaf};
        }
        active = kept;
    }
}

/// Rows on their way to samples.
class SampleWalks {
public:
    SampleWalks(const FmIndex& index, std::span<Row> rows)
        : index_(index), results_(rows), rows_(rows.begin(), rows.end()), numbers_(rows.size()) {
        std::iota(numbers_.begin(), numbers_.end(), 0);
    }

    void run() {
        std::vector<Symbol> symbols(rows_.size());
        for (std::uint64_t steps = 0; steps < index_.samples.rate && !rows_.empty(); ++steps) {
            if (steps > 0) step_back(index_, rows_, symbols);
            succinct::with_cpu_features([&] { end_walks_at_samples(steps); });
        }
    }

private:
    void end_walks_at_samples(std::uint64_t steps) {
        const SparseSamples samples = index_.sparse_samples;
        std::array<std::pair<std::uint32_t, std::uint64_t>, rows_per_batch> reached;
        std::size_t kept = 0;
        for (std::size_t first = 0; first < rows_.size(); first += rows_per_batch) {
            const std::size_t last = std::min(first + rows_per_batch, rows_.size());
            for (std::size_t at = first; at < last; ++at) samples.rows.prefetch_count(rows_[at]);
            for (std::size_t at = first; at < last; ++at) samples.rows.prefetch_members(rows_[at]);
            std::size_t count = 0;
            for (std::size_t at = first; at < last; ++at) {
                if (const auto sample = samples.rows.find(rows_[at])) {
                    reached[count++] = {numbers_[at], *sample};
                } else {
                    rows_[kept] = rows_[at];
                    numbers_[kept++] = numbers_[at];
                }
            }
            for (const auto& [number, sample] : std::span(reached).first(count)) {
                results_[number] =
                    std::min(samples.positions.values()[sample] * index_.samples.rate + steps,
                             index_.rows() - 1);
            }
        }
        rows_.resize(kept);
    }

    const FmIndex& index_;
    std::span<Row> results_;  ///< A walk that damage leads to no sample keeps its row.
    std::vector<Row> rows_;
    std::vector<std::uint32_t> numbers_;
};

}  // namespace

void rank_ones(const succinct::CompressedBits& bits, std::span<Rows> ranges) {
    const auto reach = [](Rows range) { return range.last - (range.first & ~(Piece::size - 1)); };
    std::array<std::uint64_t, rows_per_batch> indexes;
    std::array<Piece, rows_per_batch> pieces;
    succinct::with_cpu_features([&] {
        std::size_t count = 0;
        for (const Rows range : ranges) {
            indexes[count] = range.first;
            indexes[count + 1] = range.last;
            count += 1 + std::size_t{reach(range) > Piece::size};
        }
        bits.read(std::span(indexes).first(count), pieces);
        const Piece* piece = pieces.data();
        for (Rows& range : ranges) {
            const std::size_t apart{reach(range) > Piece::size};
            const std::array places = {reach(range), range.last % Piece::size};
            range = {piece->rank(range.first % Piece::size), piece[apart].rank(places[apart])};
            piece += 1 + apart;
        }
    });
}

void step_back(const FmIndex& index, std::span<Row> rows, std::span<Symbol> symbols) {
    succinct::with_cpu_features([&] { descend_to_leaves(index.forward, rows, symbols); });
    const Row last = index.rows() - 1;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        if (symbols[at] == text::terminator) {
            rows[at] = index.sparse_samples.terminator_rows[rows[at]];
        }
        rows[at] = std::min(rows[at], last);
    }
}

void locate_rows(const FmIndex& index, std::span<Row> rows) {
    constexpr std::size_t most = 8192;
    for (std::size_t first = 0; first < rows.size(); first += most) {
        SampleWalks(index, rows.subspan(first, std::min(most, rows.size() - first))).run();
    }
}

}  // namespace suffice::fm
