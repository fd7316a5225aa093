#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/succinct/packed_array.hpp"
#include "engine/text/alphabet.hpp"

namespace suffice::text {

/// Where a document's letters lie. Its terminator is at `end`.
struct Extent {
    std::uint64_t document = 0;
    Position start = 0;
    Position end = 0;
};

/// A view of the documents' names and places.
class Documents {
public:
    Documents() = default;
    /// `size` counts letters and terminators.
    Documents(format::Container& container, std::uint64_t size);

    [[nodiscard]] std::uint64_t count() const { return starts_.size() - 1; }
    [[nodiscard]] std::string_view name(std::uint64_t document) const {
        return label(2 * document);
    }
    [[nodiscard]] std::string_view description(std::uint64_t document) const {
        return label(2 * document + 1);
    }

    /// Lies inside the text even in a damaged file.
    [[nodiscard]] Extent extent(std::uint64_t document) const {
        const Position end = std::min(starts_[document + 1] - 1, size_ - 1);
        return {document, std::min(starts_[document], end), end};
    }

    /// The document that holds a letter or terminator. O(1) where documents have like lengths,
    /// O(log count) at worst.
    [[nodiscard]] Extent extent_at(Position position) const {
        const std::uint64_t bucket = position >> bucket_shift_;
        const std::uint64_t last = std::min(first_in_bucket_[bucket + 1] + 1, count());
        const std::uint64_t first = std::min(first_in_bucket_[bucket] + 1, last);
        return extent(starts_.first_above(position, first, last) - 1);
    }

private:
    [[nodiscard]] std::string_view label(std::uint64_t number) const;

    std::uint64_t size_ = 0;
    succinct::PackedArray starts_;
    succinct::PackedArray first_in_bucket_;
    unsigned bucket_shift_ = 0;
    succinct::PackedArray label_starts_;
    std::span<const char> labels_;
};

/// The documents of an index under construction.
class DocumentList {
public:
    void add(std::string_view name, std::string_view description, std::uint64_t length);

    [[nodiscard]] std::uint64_t count() const { return starts_.size() - 1; }
    [[nodiscard]] std::string_view name(std::uint64_t document) const;
    /// Each document's start, and then the size of the text.
    [[nodiscard]] std::span<const Position> starts() const { return starts_; }

    /// The memory that one document takes, and that all do.
    static std::uint64_t bytes_for(std::string_view name, std::string_view description) {
        return 3 * sizeof(Position) + name.size() + description.size();
    }
    [[nodiscard]] std::uint64_t bytes() const {
        return count() * bytes_for({}, {}) + labels_.size();
    }

    void write(format::ContainerWriter& container) const;
    /// Frees all but count() and starts().
    void forget_labels();

private:
    std::vector<Position> starts_{0};
    std::vector<std::uint64_t> label_starts_{0};
    std::string labels_;  ///< Name, description, name, description...
};

}  // namespace suffice::text
