#include "tests/support/built_index.hpp"

#include <suffice/build.hpp>

namespace suffice::testing {
namespace {

std::filesystem::path build_in(ScratchFolder& folder, const std::vector<std::string>& documents,
                               Alphabet alphabet, Profile profile) {
    build(write_documents(folder, documents), folder / "index.sfx",
          {.profile = profile, .alphabet = alphabet, .input = {.format = InputFormat::text}});
    return folder / "index.sfx";
}

}  // namespace

BuiltIndex::BuiltIndex(const std::vector<std::string>& documents, Alphabet alphabet,
                       Profile profile)
    : symbols(symbols_of(documents, alphabet)),
      container(build_in(folder, documents, alphabet, profile)),
      metadata(building::read_metadata(container)),
      text(container, alphabet, symbols.size()) {}

std::vector<std::filesystem::path> write_documents(ScratchFolder& folder,
                                                   const std::vector<std::string>& documents) {
    std::vector<std::filesystem::path> files;
    files.reserve(documents.size());
    for (const std::string& document : documents) {
        files.push_back(folder.write(std::to_string(files.size()), document));
    }
    return files;
}

Codes symbols_of(const std::vector<std::string>& documents, Alphabet alphabet) {
    Codes symbols;
    for (const std::string& document : documents) {
        for (const char letter : document) symbols.push_back(text::symbols_of(alphabet)[letter]);
        symbols.push_back(text::terminator);
    }
    return symbols;
}

}  // namespace suffice::testing
