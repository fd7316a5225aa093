#include <fmt/core.h>

#include <array>

#include <suffice/build.hpp>

#include "engine/api/index_writer.hpp"
#include "engine/api/shard_list.hpp"
#include "engine/build/builder.hpp"

namespace suffice {
namespace {

std::string_view alphabet_word(Alphabet alphabet) {
    return std::array{"dna", "protein", "bytes"}[static_cast<std::size_t>(alphabet)];
}

/// What an addition builds on. It does not keep the index mapped.
struct Foundation {
    explicit Foundation(const Index& index) : info(index.info()) {
        manifest.shard_size = IndexAccess::shards(index).shard_size();
        for (const IndexParts& shard : IndexAccess::shards(index)) {
            manifest.shards.push_back(shard.container.identity());
            files.emplace_back(shard.container.path());
        }
    }

    IndexInfo info;
    shards::Manifest manifest;
    std::vector<std::filesystem::path> files;
};

/// Each alphabet has all letters of those before it.
void check_letters(const building::Census& census, Alphabet alphabet, std::string_view source) {
    const Alphabet detected = building::choose_alphabet(census, std::nullopt, {});
    if (detected <= alphabet) return;
    throw InputError(fmt::format(
        "{0}: would be indexed as {1}, and the index is {2}; give --alphabet {2} to add "
        "it all the same",
        source, alphabet_word(detected), alphabet_word(alphabet)));
}

/// For a file system on which a file cannot become a folder in one step.
void rebuild_with(const std::filesystem::path& index, const shards::Drafts& drafts,
                  const shards::Drafted& drafted, BuildOptions options) {
    options.overwrite = true;
    options.on_warning = {};
    const auto read = [&](text::DocumentSink& sink) {
        read_index_file(index, sink);
        for (const std::uint64_t key : drafted.keys) read_index_file(drafts.path(key), sink);
    };
    building::build_index({.name = index, .read = read}, index, options);
}

}  // namespace

BuildSummary add(const std::filesystem::path& index,
                 const std::vector<std::filesystem::path>& inputs, const BuildOptions& options) {
    Index::open(index);  // What is no index is refused before anything is made or locked.
    shards::Destination destination(index, shards::Destination::Leftovers::remove,
                                    options.on_warning);
    Foundation old(Index::open(index));
    const Alphabet alphabet = old.info.alphabet;
    if (options.alphabet.value_or(alphabet) != alphabet) {
        throw ArgumentError(
            fmt::format("{}: has the alphabet {}, which only a new build can change",
                        index.string(), alphabet_word(alphabet)));
    }
    BuildOptions alike = options_like(old.info, options);
    if (alike.shard_size == 0) alike.shard_size = old.manifest.shard_size;
    old.manifest.shard_size = alike.shard_size;

    const auto source = building::source_of(files_beside(destination, inputs, alike), alike);
    const auto alphabet_rule = [&](const building::Census& census) {
        if (!options.alphabet) check_letters(census, alphabet, source.name);
        return alphabet;
    };
    const shards::Drafts& drafts = destination.drafts();
    const shards::Drafted drafted = shards::draft_shards(
        source.read, {drafts, alike, old.info.documents, alphabet_rule, read_index_file});
    const BuildSummary summary = review_drafts(drafted, drafts, old.files, source.name, alike);
    if (!destination.publish_shards(old.manifest, drafted.keys)) {
        rebuild_with(destination.path(), drafts, drafted, alike);
    }
    return summary;
}

}  // namespace suffice
