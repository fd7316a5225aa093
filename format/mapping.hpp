#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <span>

namespace suffice::format {

/// A file mapped read-only, on huge pages where the kernel gives them. Copies share the mapping,
/// which outlives a rename or removal of the file, and holds no descriptor.
class Mapping {
public:
    /// Throws IoError. An empty file gives no bytes.
    explicit Mapping(const std::filesystem::path& path);

    [[nodiscard]] std::span<const std::byte> bytes() const { return bytes_; }
    /// Takes the pages read so far out of the process's resident memory. They stay readable.
    void release_pages() const;

private:
    std::shared_ptr<void> owner_;
    std::span<const std::byte> bytes_;
};

}  // namespace suffice::format
