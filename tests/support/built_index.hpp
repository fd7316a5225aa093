#pragma once

#include <string>
#include <vector>

#include <suffice/build_types.hpp>

#include "engine/build/metadata.hpp"
#include "engine/text/stored_text.hpp"
#include "tests/support/scratch_folder.hpp"
#include "tests/support/suffix_tables.hpp"

namespace suffice::testing {

/// An index of documents, opened below the public API so that tests can read every table.
struct BuiltIndex {
    BuiltIndex(const std::vector<std::string>& documents, Alphabet alphabet,
               Profile profile = Profile::full);

    ScratchFolder folder;
    Codes symbols;  ///< Of the documents as given, terminators included.
    format::Container container;
    building::Metadata metadata;
    text::StoredText text;
};

/// Writes documents of any bytes as files, one each.
std::vector<std::filesystem::path> write_documents(ScratchFolder& folder,
                                                   const std::vector<std::string>& documents);

Codes symbols_of(const std::vector<std::string>& documents, Alphabet alphabet);

}  // namespace suffice::testing
