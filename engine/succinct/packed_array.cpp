#include "engine/succinct/packed_array.hpp"

#include <span>

namespace suffice::succinct {

PackedArray::PackedArray(format::Container& container, std::string_view name) {
    const format::Section& section = container.claim(name);
    container.expect(section.width <= max_packed_width, name);
    bytes_ = section.bytes.data();
    size_ = section.count;
    width_ = section.width;
    mask_ = low_bits(width_);
}

PackedWriter::PackedWriter(format::ContainerWriter& container, std::string_view name,
                           std::uint64_t largest, format::Need need)
    : container_(container), width_(width_for(largest)) {
    constexpr std::size_t buffered_words = 8192;
    words_.reserve(buffered_words);
    container.begin(name, width_, need);
}

void PackedWriter::flush() {
    container_.append(std::as_bytes(std::span(words_)));
    words_.clear();
}

void PackedWriter::finish() {
    flush();
    container_.append(std::as_bytes(std::span(&word_, 1)).first((used_ + 7) / 8));
    container_.end(count_);
}

}  // namespace suffice::succinct
