#include "engine/shards/name_clashes.hpp"

#include <algorithm>
#include <numeric>
#include <string>
#include <vector>

#include "engine/build/collection.hpp"
#include "engine/build/metadata.hpp"
#include "format/checksum.hpp"

namespace suffice::shards {
namespace {

/// A name is known by its 64-bit checksum: a false clash would only spoil a warning.
struct NameKey {
    std::uint64_t hash;
    std::uint64_t document;  ///< Among the added ones.
    bool clashes;
};

std::uint64_t hash_of(std::string_view name) {
    return format::checksum(std::as_bytes(std::span(name)));
}

/// Calls visit(name, number), counting through the files.
template <typename Visit>
void for_each_name(std::span<const std::filesystem::path> files, const Visit& visit) {
    std::uint64_t number = 0;
    for (const std::filesystem::path& file : files) {
        format::Container container(file);
        const auto counts = building::read_metadata(container).fm.symbol_counts;
        const text::Documents documents(container, std::reduce(counts.begin(), counts.end()));
        for (std::uint64_t at = 0; at < documents.count(); ++at)
            visit(documents.name(at), number++);
    }
}

}  // namespace

void warn_of_name_clashes(std::span<const std::filesystem::path> kept,
                          std::span<const std::filesystem::path> added, std::uint64_t documents,
                          std::uint64_t memory, const WarningHandler& warn) {
    const std::uint64_t passes = documents / (memory / sizeof(NameKey) + 1) + 1;
    std::uint64_t clashes = 0;
    std::uint64_t first = documents;
    std::vector<NameKey> keys;
    for (std::uint64_t pass = 0; pass < passes; ++pass, keys.clear()) {
        for_each_name(added, [&](std::string_view name, std::uint64_t document) {
            const std::uint64_t hash = hash_of(name);
            if (hash % passes == pass) keys.push_back({hash, document, false});
        });
        std::ranges::stable_sort(keys, {}, &NameKey::hash);
        for_each_name(kept, [&](std::string_view name, std::uint64_t) {
            const std::uint64_t hash = hash_of(name);
            if (hash % passes != pass) return;
            const auto key = std::ranges::lower_bound(keys, hash, {}, &NameKey::hash);
            if (key != keys.end() && key->hash == hash) key->clashes = true;
        });
        for (std::size_t at = 0; at < keys.size(); ++at) {
            if (!keys[at].clashes && (at == 0 || keys[at - 1].hash != keys[at].hash)) continue;
            ++clashes;
            first = std::min(first, keys[at].document);
        }
    }
    if (clashes == 0) return;
    for_each_name(added, [&](std::string_view name, std::uint64_t document) {
        if (document == first) warn(building::duplicate_names_warning(clashes, name));
    });
}

}  // namespace suffice::shards
