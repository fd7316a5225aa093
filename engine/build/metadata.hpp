#pragma once

#include <suffice/build_types.hpp>

#include "engine/fm/fm_index.hpp"
#include "engine/text/stored_text.hpp"

namespace suffice::building {

/// The small record that says how to read the other sections.
struct Metadata {
    [[nodiscard]] fm::Storage storage() const {
        return profile == Profile::compact ? fm::Storage::compressed : fm::Storage::octal;
    }
    [[nodiscard]] text::Keeping keeping() const {
        return profile == Profile::compact ? text::Keeping::spelling : text::Keeping::letters;
    }

    Alphabet alphabet = Alphabet::bytes;
    Profile profile = Profile::full;
    fm::Parameters fm;
    std::uint64_t bwt_runs = 0;  ///< Terminators count as one symbol here.
};

void write_metadata(format::ContainerWriter& container, const Metadata& metadata);

/// Checks the section's checksum first. Throws CorruptIndexError.
Metadata read_metadata(format::Container& container);

}  // namespace suffice::building
