#include "engine/search/start_set.hpp"

namespace suffice::search {

void StartSet::reset(std::uint64_t text_size, bool full) {
    text_size_ = text_size;
    words_.assign(text_size / block_size / 64 + 1, full ? ~std::uint64_t{0} : 0);
}

void StartSet::add(Stretch stretch) {
    const text::Position last = std::min(stretch.last, text_size_);
    for (std::uint64_t block = stretch.first / block_size; block * block_size < last; ++block) {
        words_[block / 64] |= std::uint64_t{1} << block % 64;
    }
}

std::optional<Stretch> StartSet::next(text::Position from, std::uint64_t max_size) const {
    std::uint64_t block = from / block_size;
    while (block * block_size < text_size_ && !has_block(block)) {
        block = words_[block / 64] == 0 ? (block / 64 + 1) * 64 : block + 1;
    }
    const text::Position first = std::max(from, block * block_size);
    if (first >= text_size_) return {};
    const text::Position limit = std::min(text_size_, first + max_size);
    while (block * block_size < limit && has_block(block)) ++block;
    return Stretch{first, std::min(limit, block * block_size)};
}

}  // namespace suffice::search
