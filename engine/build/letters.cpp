#include "engine/build/letters.hpp"

#include <algorithm>

namespace suffice::building {

void Letters::read(text::Position first, std::span<char> letters) const {
    if (spilled()) return file_->read(first, std::as_writable_bytes(letters));
    std::copy_n(memory_.data() + first, letters.size(), letters.data());
}

void Letters::append(std::string_view letters) {
    constexpr std::size_t step = std::size_t{1} << 20;
    if (spilled() && held_ + letters.size() > step) {
        flush();
        return file_->append(std::as_bytes(std::span(letters)));
    }
    // Room that is never written takes no memory, and growing copies nothing.
    if (const std::size_t size = held_ + letters.size(); size > memory_.size()) {
        constexpr std::size_t large_step = 16 * step;
        memory_.resize(spilled() ? step : (size + size / 8) / large_step * large_step + large_step);
    }
    std::ranges::copy(letters, memory_.data() + held_);
    held_ += letters.size();
}

void Letters::finish() {
    if (spilled()) flush();
    memory_.resize(held_);
}

void Letters::spill(const std::filesystem::path& folder) {
    if (spilled()) return;
    file_ = std::make_unique<TempFile>(folder);
    finish();
}

void Letters::flush() {
    file_->append(std::as_bytes(memory_.view().first(held_)));
    held_ = 0;
}

}  // namespace suffice::building
