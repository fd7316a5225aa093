#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string_view>

#include <suffice/input.hpp>

namespace suffice {

/// Which tables an index holds.
enum class Profile : std::uint8_t {
    full,     ///< Text, pos, lcp, rank, child and a bidirectional FM-index.
    fm,       ///< Text, a bidirectional FM-index and sampled pos.
    compact,  ///< An entropy-compressed FM-index that replaces the text.
};

/// How suffixes are sorted. Both take linear time and give the same bytes.
enum class Sorter : std::uint8_t {
    induced,
    skew,  ///< DC3: several times slower and larger, and an independent check on the other.
};

/// Told when a stage of the build begins, with the share of all work done so far, from 0 to 1.
/// Calls never overlap, but may come from any thread. May be empty.
using ProgressHandler = std::function<void(std::string_view stage, double done)>;

struct BuildOptions {
    Profile profile = Profile::full;
    std::optional<Alphabet> alphabet{};  ///< Detected from the input unless given.
    InputOptions input{};
    std::uint32_t sample_rate = 0;  ///< Keep every n-th entry of pos; 0 is the profile's default.
    unsigned threads = 0;           ///< 0 means every usable core.
    bool overwrite = false;         ///< Replace a file that already stands at the output path.
    Sorter sorter = Sorter::induced;
    /// The most resident memory that the build adds to the process, with 20 MiB for the program
    /// itself. 0 means most of what the machine or its control group has free.
    std::uint64_t memory = 0;
    std::filesystem::path
        temp_dir{};  ///< For what does not fit in memory; empty is the output's folder.
    /// Unless 0, the index is a folder of shards with at most this many letters each. Shards end
    /// where documents do, so a longer document has a shard to itself.
    std::uint64_t shard_size = 0;
    WarningHandler on_warning{};
    ProgressHandler on_progress{};
};

struct BuildSummary {
    Alphabet alphabet = Alphabet::bytes;
    Profile profile = Profile::full;
    std::uint64_t documents = 0;
    std::uint64_t letters = 0;
    std::uint64_t file_bytes = 0;
    std::uint64_t shards = 1;
    std::uint64_t resumed_shards = 0;  ///< Those of them that an earlier run had finished.
};

}  // namespace suffice
