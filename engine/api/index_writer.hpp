// What build, add and merge share.
#pragma once

#include <filesystem>
#include <span>
#include <string_view>
#include <vector>

#include <suffice/index.hpp>

#include "engine/build/collection.hpp"
#include "engine/shards/destination.hpp"
#include "engine/shards/drafter.hpp"

namespace suffice {

/// The documents of an index, as its input had them. The source keeps the index open.
building::DocumentSource stored_documents(Index index, const std::filesystem::path& path);

/// A shards::ShardReader.
void read_index_file(const std::filesystem::path& file, text::DocumentSink& sink);

/// `options`, with the alphabet, profile and sample rate of an index.
BuildOptions options_like(const IndexInfo& info, BuildOptions options);

/// The input files. Those of the index itself are left out of folders, and refused if named.
std::vector<text::InputFile> files_beside(const shards::Destination& destination,
                                          const std::vector<std::filesystem::path>& inputs,
                                          const BuildOptions& options);

/// Sums up drafts, and gives the warnings that a build of one file would. `kept` are the shards
/// that will come before them. Throws InputError, naming `source`, if there are none.
BuildSummary review_drafts(const shards::Drafted& drafted, const shards::Drafts& drafts,
                           std::span<const std::filesystem::path> kept, std::string_view source,
                           const BuildOptions& options);

/// Makes the drafts a new index.
BuildSummary publish_drafts(const shards::Drafted& drafted, shards::Destination& destination,
                            std::string_view source, const BuildOptions& options);

/// Puts a new index at the destination: one file, or with `shard_size` a folder.
BuildSummary write_index(building::DocumentSource source, shards::Destination& destination,
                         const BuildOptions& options);

/// Whether writing a new index there takes a Destination, and not just a rename.
bool involves_shards(const std::filesystem::path& output, const BuildOptions& options);

}  // namespace suffice
