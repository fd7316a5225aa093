#include "engine/search/text_window.hpp"

#include <algorithm>

#include "engine/fm/extraction.hpp"

namespace suffice::search {
namespace {

constexpr std::uint64_t symbols_per_batch = 1 << 20;
/// A cache of more than this starts afresh with its next batch.
constexpr std::uint64_t max_cached_symbols = 1 << 20;

}  // namespace

TextWindow::TextWindow(const Target& target)
    : stored_(target.text),
      index_(target.fm),
      chunk_size_(fm::chunk_size(target.fm)),
      buffer_(target.text.alphabet()) {}

Stretch TextWindow::chunks_of(Stretch stretch) const {
    const text::Position last = std::min(stretch.last, stored_.size());
    return {std::min(stretch.first, last) / chunk_size_, (last + chunk_size_ - 1) / chunk_size_};
}

bool TextWindow::is_ready(Stretch stretch) const {
    if (shows_everything()) return true;
    for (auto [chunk, end] = chunks_of(stretch); chunk < end; ++chunk) {
        if (!places_.contains(chunk)) return false;
    }
    return true;
}

bool TextWindow::expect(Stretch stretch) {
    if (batch_.empty() && symbols_.size() > max_cached_symbols && !is_ready(stretch)) {
        places_.clear();
        symbols_.clear();
    }
    for (auto [chunk, end] = chunks_of(stretch); chunk < end; ++chunk) {
        const std::size_t place = symbols_.size() + batch_.size() * chunk_size_;
        if (places_.try_emplace(chunk, place).second) batch_.push_back(chunk);
    }
    return batch_.size() * chunk_size_ < symbols_per_batch;
}

void TextWindow::read_batch() {
    if (batch_.empty()) return;
    const std::size_t first = symbols_.size();
    symbols_.resize(first + batch_.size() * chunk_size_);
    fm::read_chunks(index_, batch_, std::span(symbols_).subspan(first));
    batch_.clear();
}

text::Position TextWindow::load(Stretch stretch) {
    expect(stretch);
    read_batch();
    shown_.clear();
    for (auto [chunk, end] = chunks_of(stretch); chunk < end; ++chunk) {
        const text::Position start = chunk * chunk_size_;
        const text::Symbol* symbols = &symbols_[places_[chunk]];
        const std::uint64_t skipped = std::clamp(stretch.first, start, start + chunk_size_) - start;
        shown_.insert(shown_.end(), symbols + skipped,
                      symbols + std::min(chunk_size_, stretch.last - start));
    }
    buffer_.assign(shown_);
    return stretch.first;
}

}  // namespace suffice::search
