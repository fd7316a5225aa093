#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>

namespace suffice::format {

/// An open file costs a descriptor. An index may have more shards than a process has descriptors,
/// so theirs are closed once they are mapped.
enum class Descriptor : std::uint8_t { keep, close };

/// A file mapped read-only, on huge pages where the kernel gives them. Copies share the mapping,
/// which outlives a rename or removal of the file.
class Mapping {
public:
    /// Throws IoError. An empty file gives no bytes.
    explicit Mapping(const std::filesystem::path& path, Descriptor descriptor = Descriptor::keep);

    [[nodiscard]] std::span<const std::byte> bytes() const { return bytes_; }
    /// Takes the pages read so far out of the process's resident memory. They stay readable.
    void release_pages() const;

private:
    void map_with_descriptor(const std::filesystem::path& path);
    void map_without_descriptor(const std::filesystem::path& path);
    void advise(int advice) const;

    std::shared_ptr<const void> owner_;
    std::span<const std::byte> bytes_;
};

}  // namespace suffice::format
