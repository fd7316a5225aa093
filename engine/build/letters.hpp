#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string_view>

#include "engine/build/temp_file.hpp"
#include "engine/sort/large_array.hpp"
#include "engine/text/letter_source.hpp"

namespace suffice::building {

/// Holds the letters as they are read: in memory at first, and in a temporary file once spilled.
class Letters final : public text::LetterSource {
public:
    [[nodiscard]] text::Position size() const override { return on_disk() + held_; }
    void read(text::Position first, std::span<char> letters) const override;

    [[nodiscard]] bool spilled() const { return file_ != nullptr; }

    void append(std::string_view letters);
    /// Call after the last append, before any read.
    void finish();
    /// Moves the letters to a file in `folder`, unless they are in one.
    void spill(const std::filesystem::path& folder);
    /// Forgets the letters if they take memory. Spilled ones can still be read.
    void free_memory() { memory_ = {}; }

private:
    [[nodiscard]] std::uint64_t on_disk() const { return spilled() ? file_->size() : 0; }
    void flush();

    std::unique_ptr<TempFile> file_;
    sort::LargeArray<char> memory_;  ///< The letters after those in the file.
    std::size_t held_ = 0;
};

}  // namespace suffice::building
