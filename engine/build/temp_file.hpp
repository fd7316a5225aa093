#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <span>

namespace suffice::building {

/// A file without a name, so that not even a killed process leaves it behind. Every failure throws
/// IoError. Many threads may read at once.
class TempFile {
public:
    explicit TempFile(std::filesystem::path folder);
    TempFile(const TempFile&) = delete;
    TempFile& operator=(const TempFile&) = delete;
    ~TempFile();

    [[nodiscard]] std::uint64_t size() const { return size_; }

    void append(std::span<const std::byte> bytes);
    void read(std::uint64_t offset, std::span<std::byte> bytes) const;

private:
    [[noreturn]] void fail(const char* action, int code) const;

    std::filesystem::path folder_;
    int descriptor_;
    std::uint64_t size_ = 0;
};

}  // namespace suffice::building
