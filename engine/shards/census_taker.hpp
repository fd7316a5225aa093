#pragma once

#include <cstdint>
#include <string_view>

#include "engine/build/alphabet_choice.hpp"
#include "engine/text/document_reader.hpp"

namespace suffice::shards {

/// Counts what decides a collection's alphabet, and keeps nothing else.
class CensusTaker : public text::DocumentSink {
public:
    void begin(std::string_view /*name*/, std::string_view /*description*/,
               InputFormat format) override {
        census.sequence_records += format == InputFormat::fasta || format == InputFormat::fastq;
    }
    void append(std::string_view letters) override {
        for (const char letter : letters) ++census.counts[static_cast<std::uint8_t>(letter)];
    }
    void end() override { ++census.documents; }

    building::Census census;
};

}  // namespace suffice::shards
