#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/build_types.hpp>
#include <suffice/index.hpp>

#include "tests/support/reference.hpp"
#include "tests/support/scratch_folder.hpp"

namespace suffice::testing {

/// A way to store a corpus. No answer may depend on it.
struct IndexLayout {
    std::string_view name;
    Profile profile;
    std::uint32_t sample_rate;
    std::uint64_t shard_size = 0;
};

/// Every search test runs on each of these.
inline constexpr IndexLayout index_layouts[] = {
    {"full", Profile::full, 0},
    {"fm", Profile::fm, 0},
    {"fm, sample rate 1", Profile::fm, 1},
    {"fm, sample rate 3", Profile::fm, 3},
    {"fm, sample rate 64", Profile::fm, 64},
    {"compact", Profile::compact, 0},
    {"compact, sample rate 3", Profile::compact, 3},
};

struct LaidOutIndex {
    IndexLayout layout;
    Index index;
};

/// A corpus with an index in every layout, built through the public API.
class IndexedCorpus {
public:
    explicit IndexedCorpus(Corpus corpus, std::span<const IndexLayout> layouts = index_layouts);

    [[nodiscard]] const Corpus& corpus() const { return corpus_; }
    [[nodiscard]] const std::vector<LaidOutIndex>& indexes() const { return indexes_; }

private:
    Corpus corpus_;
    ScratchFolder folder_;
    std::vector<LaidOutIndex> indexes_;
};

}  // namespace suffice::testing
