#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "engine/succinct/bits.hpp"
#include "format/container.hpp"
#include "format/container_writer.hpp"

namespace suffice::succinct {

/// An element is read with one eight-byte load, up to seven bits of which lie before it.
inline constexpr unsigned max_packed_width = 57;

/// A view of unsigned integers of one width, packed without gaps.
class PackedArray {
public:
    PackedArray() = default;
    PackedArray(format::Container& container, std::string_view name);

    [[nodiscard]] std::uint64_t size() const { return size_; }

    /// An index past the end, which only damage produces, reads the section's padding.
    [[nodiscard]] std::uint64_t operator[](std::uint64_t index) const {
        const std::uint64_t bit = std::min(index, size_) * width_;
        return (load_word(bytes_ + bit / 8) >> (bit % 8)) & mask_;
    }

    /// Calls `use` with each element of [first, last) that there is, for one check of the bounds.
    template <typename Use>
    void for_each(std::uint64_t first, std::uint64_t last, const Use& use) const {
        const std::uint64_t end = std::min(last, size_) * width_;
        for (std::uint64_t bit = std::min(first, size_) * width_; bit < end; bit += width_) {
            use((load_word(bytes_ + bit / 8) >> (bit % 8)) & mask_);
        }
    }

    void prefetch(std::uint64_t index) const { succinct::prefetch(bytes_, index * width_ / 8); }

    /// Fetches the elements [first, last): all of a few lines, else as many as start a stream.
    void prefetch(std::uint64_t first, std::uint64_t last) const {
        const std::uint64_t start = first * width_ / 8;
        const std::uint64_t end = std::min(last * width_ / 8 + 7, start + 512);
        succinct::prefetch(bytes_, start);
        succinct::prefetch(bytes_, end);
        for (std::uint64_t at = start + 64; at < end; at += 64) succinct::prefetch(bytes_, at);
    }

    /// In the ascending elements [first, last), the index of the first above `value`, or `last`.
    [[nodiscard]] std::uint64_t first_above(std::uint64_t value, std::uint64_t first,
                                            std::uint64_t last) const {
        while (first < last) {
            const std::uint64_t middle = first + (last - first) / 2;
            if ((*this)[middle] <= value) {
                first = middle + 1;
            } else {
                last = middle;
            }
        }
        return first;
    }

private:
    const std::byte* bytes_ = nullptr;
    std::uint64_t size_ = 0;
    std::uint64_t width_ = 0;
    std::uint64_t mask_ = 0;
};

/// Streams values into a section. No other section may begin until finish().
class PackedWriter {
public:
    PackedWriter(format::ContainerWriter& container, std::string_view name, std::uint64_t largest,
                 format::Need need = format::Need::required);

    void push(std::uint64_t value) {
        word_ |= value << used_;
        used_ += width_;
        ++count_;
        if (used_ < 64) return;
        words_.push_back(word_);
        used_ -= 64;
        word_ = value >> (width_ - used_);
        if (words_.size() == words_.capacity()) flush();
    }

    void finish();

private:
    void flush();

    format::ContainerWriter& container_;
    std::vector<std::uint64_t> words_;
    std::uint64_t word_ = 0;
    std::uint64_t count_ = 0;
    unsigned width_;
    unsigned used_ = 0;
};

template <typename Values>
void write_packed(format::ContainerWriter& container, std::string_view name, const Values& values,
                  std::uint64_t largest) {
    PackedWriter writer(container, name, largest);
    for (const auto value : values) writer.push(value);
    writer.finish();
}

}  // namespace suffice::succinct
