#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <span>

namespace suffice::format {

/// A file mapped read-only, on huge pages where the kernel gives them. Copies share the mapping,
/// which outlives a rename or removal of the file.
class Mapping {
public:
    /// Throws IoError. An empty file gives no bytes.
    explicit Mapping(const std::filesystem::path& path);

    [[nodiscard]] std::span<const std::byte> bytes() const { return bytes_; }

private:
    std::shared_ptr<const void> owner_;
    std::span<const std::byte> bytes_;
};

}  // namespace suffice::format
