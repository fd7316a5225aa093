#include "engine/build/builder.hpp"

#include <fmt/core.h>

#include <utility>

#include <suffice/error.hpp>

#include "engine/build/alphabet_choice.hpp"
#include "engine/build/sections.hpp"
#include "engine/fm/samples.hpp"
#include "engine/text/document_reader.hpp"

namespace suffice::building {
namespace {

namespace fs = std::filesystem;

void refuse_output_among(const std::vector<text::InputFile>& files, const fs::path& output) {
    std::error_code absent;
    if (!fs::exists(output, absent)) return;
    for (const text::InputFile& file : files) {
        if (fs::equivalent(file.path == "-" ? "/dev/stdin" : file.path, output, absent)) {
            throw ArgumentError(output.string() +
                                ": is both an input and the output; write the index elsewhere");
        }
    }
}

}  // namespace

void check_arguments(const fs::path& output, const BuildOptions& options) {
    if (output.empty() || output == "-") {
        throw ArgumentError(
            "an index is a file and cannot go to standard output; name one with -o");
    }
    if (options.profile == Profile::full && options.sample_rate != 0) {
        throw ArgumentError(
            "the full profile keeps all of pos; drop --sample-rate, or add --profile fm or "
            "compact");
    }
    if (options.sample_rate > fm::max_sample_rate) {
        throw ArgumentError(fmt::format("--sample-rate {} is too large; the most is {}",
                                        options.sample_rate, fm::max_sample_rate));
    }
}

std::string name_of(const std::vector<text::InputFile>& files) {
    std::string name = files.front().path == "-" ? "standard input" : files.front().path.string();
    if (files.size() > 1) name += fmt::format(" and {} more", files.size() - 1);
    return name;
}

DocumentSource source_of(std::vector<text::InputFile> files, const BuildOptions& options) {
    DocumentSource source{.name = name_of(files), .read = {}};
    for (const text::InputFile& file : files) {
        // A path holds each of its parts as another path.
        const auto parts = static_cast<std::size_t>(std::ranges::distance(file.path));
        source.held_bytes += (parts + 2) * 2 * sizeof(fs::path) + 2 * file.path.native().size();
    }
    source.read = [files = std::move(files), &options](text::DocumentSink& sink) {
        for (const auto& file : files) {
            text::read_documents(file, options.input, sink, options.on_warning);
        }
    };
    return source;
}

BuildSummary build_index(const std::vector<fs::path>& inputs, const fs::path& output,
                         const BuildOptions& options, Forcing forcing) {
    if (inputs.empty()) throw ArgumentError("no input; name at least one file or folder");
    check_arguments(output, options);
    auto files = text::list_files(inputs, options.input, options.on_warning);
    refuse_output_among(files, output);
    return build_index(source_of(std::move(files), options), output, options, forcing);
}

BuildSummary build_index(DocumentSource source, const fs::path& output, const BuildOptions& options,
                         Forcing forcing) {
    check_arguments(output, options);
    format::ContainerWriter container(
        output, options.overwrite ? format::IfExists::replace : format::IfExists::refuse);
    const Budget budget(options, output);

    if (options.on_progress) options.on_progress("reading", 0);
    Collection collection = read_collection(std::move(source), budget, options.on_warning);
    BuildSummary summary{
        .alphabet = choose_alphabet(
            {collection.counts, collection.documents.count(), collection.sequence_records},
            options.alphabet, options.on_warning),
        .profile = options.profile,
        .documents = collection.documents.count(),
        .letters = collection.rows() - collection.documents.count()};
    write_sections(container, std::move(collection), summary.alphabet, options, budget, forcing);
    summary.file_bytes = container.commit();
    return summary;
}

}  // namespace suffice::building
