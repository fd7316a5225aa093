#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/search/candidate_stream.hpp"
#include "engine/search/lead_finder.hpp"
#include "engine/search/verifier.hpp"

namespace suffice::search {

/// A valid query, and the errors that it may have.
struct Task {
    std::string_view letters;
    std::uint32_t errors = 0;
};

/// Drives batches of queries through the stages of a search: seeds, schemes, locating and
/// verification. Each stage runs over many queries, so that their cache misses overlap. It ignores
/// the options `best` and `max_hits`. For one thread.
class Searcher {
public:
    /// As HitHandler. Returns whether the task's further hits are wanted.
    using Sink = std::function<bool(std::size_t task, std::span<const Hit> hits)>;

    Searcher(const Target& target, const SearchOptions& options, const Costs& costs);
    Searcher(const Searcher&) = delete;
    Searcher& operator=(const Searcher&) = delete;

    void search(std::span<const Task> tasks, const Sink& sink);
    /// Adds each task's number of hits to `counts`.
    void count(std::span<const Task> tasks, std::span<std::uint64_t> counts);

private:
    template <typename Finish>
    void for_each_group(std::span<const Task> tasks, ExactRows exact_rows, const Finish& finish);
    std::size_t make_patterns(std::span<const Task> tasks);
    void verify(std::span<const Finding>& findings, Verifier& verifier);
    void expect_text(std::span<const Finding> findings, std::uint64_t rows_done);
    void report(std::size_t task, std::array<bool, 2> verified, const Sink& sink);

    const Target& target_;
    const SearchOptions& options_;
    std::vector<Strand> strands_;
    LeadFinder finder_;
    CandidateStream candidates_;
    TextWindow window_;
    std::array<Verifier, 2> verifiers_;  ///< For each of strands_.

    ExactRows exact_rows_ = ExactRows::locate;
    std::string opposite_letters_;
    std::vector<Pattern> patterns_;  ///< For each task of the batch, one for each of strands_.
    std::vector<Hit> hits_;
};

}  // namespace suffice::search
