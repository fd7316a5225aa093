#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/fm/fm_index.hpp"

namespace suffice::fm {

/// Turns rows into text positions, many at a time. Keeps scratch memory: one per thread.
///
/// With sampled pos, LF steps lead each row to a sample. The rows of a repeat take these steps
/// together, as one range whose samples lie side by side (after Cheng, Wu and Xu's FMtree).
class Locator {
public:
    explicit Locator(const FmIndex& index) : index_(index) {}

    /// Whether the rows of a wide range cost much less each than those of narrow ones.
    static bool shares_steps(std::uint32_t sample_rate) {
        return sample_rate > 1 && sample_rate <= 8;
    }

    /// Fills `positions` range by range. Within a range their order is not the rows', unless the
    /// range is one row. Every position is less than the number of rows.
    void locate(std::span<const Rows> ranges, std::span<text::Position> positions);

private:
    /// Rows on their way to samples.
    struct Walk {
        Rows range;           ///< Rows at node 0, else digits of the node.
        std::uint32_t owner;  ///< The range that is being located.
        std::uint16_t steps;
        std::uint16_t node;

        /// Where the rows with these ranks of the edge's digit go.
        [[nodiscard]] Walk down(const WaveletShape::Edge& edge, Rows ranks) const {
            return {{edge.offset + ranks.first, edge.offset + ranks.last},
                    owner,
                    static_cast<std::uint16_t>(steps + (edge.to_leaf ? 1 : 0)),
                    static_cast<std::uint16_t>(edge.to_leaf ? 0 : edge.node())};
        }
    };
    /// Samples that have been reached, but not yet read.
    struct Reached {
        std::uint64_t first_sample;
        std::uint64_t count;
        std::uint32_t owner;
        std::uint32_t steps;
    };
    /// The unfilled part of `positions` that belongs to a range.
    struct Slots {
        std::uint64_t next;
        std::uint64_t end;
    };

    /// A list with room for all that may come, so that adding an item needs no branch: whether a
    /// row has a sample is too random to predict.
    template <typename Item>
    struct List {
        std::vector<Item> items;
        std::size_t size = 0;

        void reset(std::size_t most) {
            if (items.size() <= most) items.resize(most + 1);
            size = 0;
        }
        void add_if(bool wanted, const Item& item) {
            items[size] = item;
            size += static_cast<std::size_t>(wanted);
        }
    };

    /// Whether a walk needs no further step: its rows that have no sample met one before.
    [[nodiscard]] bool is_last(const Walk& walk) const {
        return walk.steps + 1U >= index_.samples.rate;
    }

    void read_whole_pos(std::span<const Rows> ranges, std::span<text::Position> positions) const;
    void start_walks(std::span<const Rows> ranges, std::size_t rows);
    void step_rows();
    void step_range(const Walk& walk);
    void prefetch(const Walk& walk) const;
    void read_samples(std::span<text::Position> positions);

    const FmIndex& index_;
    std::size_t located_rows_ = 0;
    List<Walk> rows_;  ///< The walks of one row.
    std::vector<Walk> ranges_;
    std::vector<Walk> next_ranges_;
    List<Reached> reached_;
    std::vector<Slots> slots_;
};

}  // namespace suffice::fm
