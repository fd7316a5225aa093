#pragma once

#include "engine/build/coding.hpp"
#include "engine/build/metadata.hpp"

namespace suffice::building {

/// What is settled of the file before any table is computed.
struct Plan {
    Plan(const Collection& collection, Alphabet alphabet, const BuildOptions& options);

    [[nodiscard]] bool is_full() const { return metadata.profile == Profile::full; }
    [[nodiscard]] bool is_compact() const { return metadata.profile == Profile::compact; }
    [[nodiscard]] fm::QgramCoding qgram_coding() const {
        return {shape, metadata.alphabet, metadata.fm.qgram_length};
    }

    Coding coding;
    Metadata metadata;
    fm::WaveletShape shape;
    Sorter sorter;
};

}  // namespace suffice::building
