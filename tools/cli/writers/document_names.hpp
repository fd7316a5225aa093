#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>
#include <limits>
#include <string_view>
#include <utility>
#include <vector>

#include <suffice/index.hpp>

#include "tools/cli/output/buffer.hpp"

namespace suffice::cli {

/// Remembers how recently seen documents' names are spelled in a format.
class DocumentNames {
public:
    using Speller = std::function<void(Buffer& out, std::string_view name)>;

    DocumentNames(const Index& index, Speller spell)
        : index_(index),
          spell_(std::move(spell)),
          entries_(std::bit_ceil(std::min<std::uint64_t>(index.document_count(), 1024))),
          mask_(entries_.size() - 1) {}

    /// Valid until the next call.
    const Buffer& operator[](std::uint64_t document) {
        Entry& entry = entries_[document & mask_];
        if (entry.document != document) {
            entry.name.clear();
            spell_(entry.name, index_.document(document).name);
            entry.document = document;
        }
        return entry.name;
    }

private:
    struct Entry {
        std::uint64_t document = std::numeric_limits<std::uint64_t>::max();
        Buffer name;
    };

    const Index& index_;
    Speller spell_;
    std::vector<Entry> entries_;
    std::uint64_t mask_;
};

}  // namespace suffice::cli
