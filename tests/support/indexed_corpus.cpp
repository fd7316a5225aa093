#include "tests/support/indexed_corpus.hpp"

#include <doctest/doctest.h>

#include <utility>

#include <suffice/build.hpp>

#include "tests/support/search_report.hpp"

namespace suffice::testing {
namespace {

/// Sequences go into one FASTA file. Bytes could break its syntax, and get a file a document.
std::vector<std::filesystem::path> write_documents(const Corpus& corpus, ScratchFolder& folder) {
    std::vector<std::filesystem::path> files;
    std::string fasta;
    for (std::size_t number = 0; number < corpus.documents.size(); ++number) {
        const std::string name = std::to_string(number);
        if (corpus.alphabet == Alphabet::bytes) {
            files.push_back(folder.write(name, corpus.documents[number]));
        } else {
            fasta += ">" + name + "\n" + corpus.documents[number] + "\n";
        }
    }
    if (!fasta.empty()) files.push_back(folder.write("corpus.fa", fasta));
    return files;
}

}  // namespace

IndexedCorpus::IndexedCorpus(Corpus corpus, std::span<const IndexLayout> layouts)
    : corpus_(std::move(corpus)) {
    INFO(describe(corpus_));
    const auto inputs = write_documents(corpus_, folder_);
    const auto format =
        corpus_.alphabet == Alphabet::bytes ? InputFormat::text : InputFormat::fasta;
    for (const IndexLayout& layout : layouts) {
        const auto path = folder_ / (std::string(layout.name) + ".sfx");
        build(inputs, path,
              {.profile = layout.profile,
               .alphabet = corpus_.alphabet,
               .input = {.format = format},
               .sample_rate = layout.sample_rate,
               .threads = 1,
               .shard_size = layout.shard_size});
        indexes_.push_back({layout, Index::open(path)});
        REQUIRE(indexes_.back().index.document_count() == corpus_.documents.size());
    }
}

}  // namespace suffice::testing
