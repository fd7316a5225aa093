#include "engine/build/metadata.hpp"

#include <cereal/archives/binary.hpp>
#include <cereal/types/array.hpp>
#include <sstream>

namespace suffice::building {
namespace {

/// cereal's own vectors allocate whatever length the file claims.
template <typename Archive, typename Value>
void transfer_list(Archive& archive, std::vector<Value>& values) {
    std::uint64_t length = values.size();
    archive(length);
    if (length > text::max_symbols) throw cereal::Exception("list too long");
    values.resize(length);
    for (Value& value : values) archive(value);
}

/// The one field list, for writing and reading.
template <typename Archive>
void transfer(Archive&& archive, Metadata& metadata) {
    archive(metadata.alphabet, metadata.profile, metadata.fm.qgram_length, metadata.fm.sample_rate);
    archive(metadata.bwt_runs);
    transfer_list(archive, metadata.fm.symbol_counts);
    transfer_list(archive, metadata.fm.wavelet_nodes);
}

}  // namespace

void write_metadata(format::ContainerWriter& container, const Metadata& metadata) {
    std::ostringstream stream;
    Metadata fields = metadata;
    transfer(cereal::BinaryOutputArchive(stream), fields);
    container.write("metadata", stream.view());
}

Metadata read_metadata(format::Container& container) {
    constexpr std::size_t max_bytes = 1 << 16;
    const auto bytes = container.claim_array<char>("metadata");
    container.expect(bytes.size() <= max_bytes, "metadata");
    container.verify(container.claim("metadata"));

    std::istringstream stream(std::string(bytes.begin(), bytes.end()));
    Metadata metadata;
    try {
        transfer(cereal::BinaryInputArchive(stream), metadata);
    } catch (const cereal::Exception&) {
        container.throw_damaged("section metadata cannot be read");
    }
    container.expect(metadata.alphabet <= Alphabet::bytes && metadata.profile <= Profile::compact,
                     "metadata");
    return metadata;
}

}  // namespace suffice::building
