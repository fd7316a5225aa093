#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "engine/search/start_set.hpp"
#include "engine/search/target.hpp"

namespace suffice::search {

/// The text as verification reads it. Where the index stores the text, this is all of it. From a
/// compact index, stretches are read back into a small buffer, through a cache of chunks that
/// callers fill ahead in batches. No answer depends on what the cache holds. For one thread.
class TextWindow {
public:
    explicit TextWindow(const Target& target);

    [[nodiscard]] bool shows_everything() const { return stored_.has_letters(); }
    /// The same object at every call.
    [[nodiscard]] const text::Letters& letters() const {
        return shows_everything() ? static_cast<const text::Letters&>(stored_) : buffer_;
    }

    /// Brings a stretch into letters(), and returns the position of its letter 0. What was there
    /// before may be gone.
    text::Position show(Stretch stretch) { return shows_everything() ? 0 : load(stretch); }

    /// Whether show() needs no steps in the index.
    [[nodiscard]] bool is_ready(Stretch stretch) const;
    /// Adds a stretch to the batch that the next show() reads. False if the batch is now full.
    bool expect(Stretch stretch);

private:
    text::Position load(Stretch stretch);
    /// The chunks [first, last) that cover the part of a stretch that lies in the text.
    [[nodiscard]] Stretch chunks_of(Stretch stretch) const;
    void read_batch();

    const text::StoredText& stored_;
    const fm::FmIndex& index_;
    std::uint64_t chunk_size_;
    text::LetterBuffer buffer_;
    std::vector<text::Symbol> shown_;

    std::unordered_map<std::uint64_t, std::size_t> places_;  ///< In symbols_, by chunk.
    std::vector<text::Symbol> symbols_;
    std::vector<std::uint64_t> batch_;  ///< Chunks that have a place but are not yet read.
};

}  // namespace suffice::search
