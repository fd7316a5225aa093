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
    };
    /// Samples that have been reached, but not yet read.
    struct Reached {
        std::uint64_t first_sample;
        std::uint64_t first_slot;
        std::uint64_t count;
        std::uint64_t steps;
    };
    /// The unfilled part of `positions` that belongs to a range.
    struct Slots {
        std::uint64_t next;
        std::uint64_t end;
    };

    void read_whole_pos(std::span<const Rows> ranges, std::span<text::Position> positions) const;
    void start_walks(std::span<const Rows> ranges);
    void step_row(const Walk& walk);
    void step_range(const Walk& walk);
    void reach(const Walk& walk, std::uint64_t first_sample, std::uint64_t count);
    void go_down(const Walk& walk, const WaveletShape::Edge& edge, Rows ranks);
    void prefetch(const Walk& walk) const;
    void read_samples(std::span<text::Position> positions) const;

    const FmIndex& index_;
    std::vector<Walk> walks_;
    std::vector<Walk> next_walks_;
    std::vector<Reached> reached_;
    std::vector<Slots> slots_;
};

}  // namespace suffice::fm
