#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include "engine/shards/manifest.hpp"

namespace suffice::shards {

/// Where finished shards wait for their commit. A draft is named by a key: the checksum of its
/// documents and of the options that shape it. So a later run finds exactly those that it can use.
struct Drafts {
    std::filesystem::path folder;
    std::string prefix;

    [[nodiscard]] std::filesystem::path path(std::uint64_t key) const {
        return folder / numbered_name(prefix, key);
    }
    [[nodiscard]] bool is_draft(std::string_view name) const {
        return is_numbered_name(name, prefix);
    }
};

}  // namespace suffice::shards
