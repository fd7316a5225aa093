// Making and changing indexes. Each function commits by one rename: if it throws or is killed, the
// old index stands as it was, and readers never see anything between old and new. Writers to one
// path take turns.
#pragma once

#include <filesystem>
#include <vector>

#include <suffice/build_types.hpp>
#include <suffice/error.hpp>
#include <suffice/team.hpp>

namespace suffice {

/// Indexes files and folders (`-` is standard input) into one file, or with `shard_size` into a
/// folder of shards. The same input and options give the same bytes. A failure leaves no file
/// behind but finished shards, from which the next build to `output` resumes.
BuildSummary build(const std::vector<std::filesystem::path>& inputs,
                   const std::filesystem::path& output, const BuildOptions& options = {});

/// Builds a folder of shards together. Every member calls it with the same arguments, and reads
/// only its share of the files; no shard spans two shares. `memory` holds for each member. If one
/// throws, nothing is published, and the caller must end the others, which wait in an exchange.
BuildSummary build(const std::vector<std::filesystem::path>& inputs,
                   const std::filesystem::path& output, const BuildOptions& options, Team& team);

/// Appends documents as new shards, and sums up what it added. A single file becomes a folder that
/// has it as its first shard. The index keeps its alphabet, profile and sample rate, and without
/// `shard_size` the one it was built with. Throws InputError for input that would make another
/// alphabet, unless `alphabet` names the index's.
BuildSummary add(const std::filesystem::path& index,
                 const std::vector<std::filesystem::path>& inputs,
                 const BuildOptions& options = {});

/// Writes what build() would for the documents, alphabet, profile and sample rate of `index`: one
/// file, or with `shard_size` shards of that size. An empty `output` means in place.
BuildSummary merge(const std::filesystem::path& index, const std::filesystem::path& output = {},
                   const BuildOptions& options = {});

}  // namespace suffice
