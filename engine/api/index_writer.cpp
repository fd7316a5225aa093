#include "engine/api/index_writer.hpp"

#include <algorithm>
#include <utility>

#include "engine/api/shard_list.hpp"
#include "engine/build/budget.hpp"
#include "engine/build/builder.hpp"
#include "engine/shards/name_clashes.hpp"

namespace suffice {
namespace {

/// Lets go of the pages that it has read, which would else count against a cap on memory.
void replay_documents(const Index& index, text::DocumentSink& sink) {
    constexpr std::uint64_t piece = 1 << 20;
    const ShardList& shards = IndexAccess::shards(index);
    for (std::size_t shard = 0; shard < shards.size(); ++shard) {
        std::uint64_t touched = 0;
        const auto count_bytes = [&](std::uint64_t bytes) {
            touched += bytes;
            if (touched < piece) return;
            shards[shard].container.release_pages();
            touched = 0;
        };
        for (auto number = shards.first_document(shard); number < shards.first_document(shard + 1);
             ++number) {
            const auto [name, description, length] = index.document(number);
            sink.begin(name, description, InputFormat::text);
            count_bytes(name.size() + description.size());
            for (std::uint64_t start = 0; start < length; start += piece) {
                const std::uint64_t end = std::min(start + piece, length);
                sink.append(index.extract(number, start, end));
                count_bytes(end - start);
            }
            sink.end();
        }
        shards[shard].container.release_pages();
    }
}

}  // namespace

building::DocumentSource stored_documents(Index index, const std::filesystem::path& path) {
    return {.name = path, .read = [index = std::move(index)](text::DocumentSink& sink) {
                // Else a damaged letter would get a new checksum, and never be found.
                for (const IndexParts& shard : IndexAccess::shards(index)) shard.container.verify();
                replay_documents(index, sink);
            }};
}

void read_index_file(const std::filesystem::path& file, text::DocumentSink& sink) {
    stored_documents(Index::open(file), file).read(sink);
}

BuildOptions options_like(const IndexInfo& info, BuildOptions options) {
    options.alphabet = info.alphabet;
    options.profile = info.profile;
    options.sample_rate = info.profile == Profile::full ? 0 : info.sample_rate;
    return options;
}

std::vector<text::InputFile> files_beside(const shards::Destination& destination,
                                          const std::vector<std::filesystem::path>& inputs,
                                          const BuildOptions& options) {
    auto files = text::list_files(inputs, options.input, options.on_warning);
    std::erase_if(files, [&](const text::InputFile& file) {
        if (!destination.owns(file.path)) return false;
        if (file.found_in_folder) return true;
        throw ArgumentError(file.path.string() + ": is both an input and part of the index");
    });
    if (files.empty()) throw ArgumentError("no input; name files or folders other than the index");
    return files;
}

BuildSummary review_drafts(const shards::Drafted& drafted, const shards::Drafts& drafts,
                           std::span<const std::filesystem::path> kept, std::string_view source,
                           const BuildOptions& options) {
    const building::Census& census = drafted.census;
    if (drafted.keys.empty()) building::throw_nothing_to_index(source, census.documents);
    BuildSummary summary{
        .alphabet = building::choose_alphabet(census, options.alphabet, options.on_warning),
        .profile = options.profile,
        .documents = census.documents,
        .letters = census.letters(),
        .shards = drafted.keys.size(),
        .resumed_shards = drafted.resumed};
    std::vector<std::filesystem::path> added;
    for (const std::uint64_t key : drafted.keys) {
        summary.file_bytes += format::Container(added.emplace_back(drafts.path(key))).file_bytes();
    }
    if (options.on_warning) {
        // Less than the shards took to build.
        const std::uint64_t memory =
            std::min(summary.letters / summary.shards + (std::uint64_t{4} << 20),
                     building::Budget(options, added.front()).memory() / 4);
        shards::warn_of_name_clashes(kept, added, census.documents, memory, options.on_warning);
    }
    return summary;
}

BuildSummary publish_drafts(const shards::Drafted& drafted, shards::Destination& destination,
                            std::string_view source, const BuildOptions& options) {
    const BuildSummary summary = review_drafts(drafted, destination.drafts(), {}, source, options);
    if (!destination.publish_shards({options.shard_size, {}}, drafted.keys)) {
        throw IoError(
            destination.path().string() +
            ": this file system cannot exchange a file for a folder; choose another name");
    }
    return summary;
}

BuildSummary write_index(building::DocumentSource source, shards::Destination& destination,
                         const BuildOptions& options) {
    if (options.shard_size == 0) {
        constexpr std::uint64_t key = 0;  // Nothing resumes from this draft.
        BuildOptions replacing = options;
        replacing.overwrite = true;
        const BuildSummary summary =
            building::build_index(std::move(source), destination.drafts().path(key), replacing);
        destination.publish_file(key);
        return summary;
    }
    const auto alphabet_rule = [&](const building::Census& census) {
        return building::choose_alphabet(census, options.alphabet, {});
    };
    const shards::Drafted drafted = shards::draft_shards(
        source.read, {destination.drafts(), options, 0, alphabet_rule, read_index_file});
    return publish_drafts(drafted, destination, source.name, options);
}

bool involves_shards(const std::filesystem::path& output, const BuildOptions& options) {
    return options.shard_size != 0 || shards::holds_shards(output);
}

}  // namespace suffice
