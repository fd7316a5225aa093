#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <vector>

#include <suffice/build_types.hpp>

#include "engine/build/alphabet_choice.hpp"
#include "engine/shards/cutter.hpp"
#include "engine/shards/drafts.hpp"

namespace suffice::shards {

/// Hands the documents of an index file to a sink.
using ShardReader =
    std::function<void(const std::filesystem::path& file, text::DocumentSink& sink)>;

/// The alphabet for all documents so far. May throw to refuse them.
using AlphabetRule = std::function<Alphabet(const building::Census& census)>;

/// The shards made of one stream of documents.
struct Drafted {
    std::vector<std::uint64_t> keys;  ///< Empty if no document had a letter.
    building::Census census;
    std::uint64_t resumed = 0;  ///< The shards that an earlier run had left.
};

struct DraftJob {
    const Drafts& drafts;
    const BuildOptions& options;
    std::uint64_t first_document = 0;
    AlphabetRule alphabet_rule;
    ShardReader read_shard;
};

/// Reads the documents once, and builds each shard that is not among the drafts yet.
///
/// A stream's alphabet is known only at its end. Each shard takes the one that fits all documents
/// so far; in the rare case that this proves wrong, it is built again from its own letters.
Drafted draft_shards(const Replay& read_documents, const DraftJob& job);

}  // namespace suffice::shards
