#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "format/layout.hpp"
#include "format/mapping.hpp"

namespace suffice::format {

struct Section {
    std::string name;
    std::span<const std::byte> bytes;  ///< Padding included. Starts on a cache line.
    std::uint64_t count = 0;
    std::uint32_t width = 0;
    Need need = Need::required;
    std::uint64_t checksum = 0;
    bool claimed = false;
};

/// A mapped container file. Opening checks the header, the table and the length, and reads no
/// section. Views claim their sections, and must not outlive the container.
class Container {
public:
    /// Throws IoError, CorruptIndexError or IncompatibleIndexError.
    explicit Container(const std::filesystem::path& path, Descriptor descriptor = Descriptor::keep);

    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] std::uint32_t version() const { return version_; }
    /// The header's checksum, which through the table depends on every byte of the file.
    [[nodiscard]] std::uint64_t identity() const { return identity_; }
    [[nodiscard]] std::uint64_t file_bytes() const { return mapping_.bytes().size(); }
    [[nodiscard]] std::span<const Section> sections() const { return sections_; }
    [[nodiscard]] bool has(std::string_view name) const;

    /// Throws CorruptIndexError if the section is missing.
    const Section& claim(std::string_view name);

    /// Claims a section of plain values.
    template <typename Value>
    std::span<const Value> claim_array(std::string_view name) {
        const Section& section = claim(name);
        expect(section.width == 8 * sizeof(Value), name);
        return {reinterpret_cast<const Value*>(section.bytes.data()), section.count};
    }

    /// Throws IncompatibleIndexError if a required section is still unclaimed.
    void refuse_unknown_sections() const;

    /// Throws CorruptIndexError unless `holds`: a view's check of its section's size.
    void expect(bool holds, std::string_view section) const;
    [[noreturn]] void throw_damaged(std::string_view cause) const;

    /// See Mapping::release_pages.
    void release_pages() const { mapping_.release_pages(); }

    /// Compares checksums, keeping little of the file resident. Throws CorruptIndexError.
    void verify(const Section& section) const;
    void verify() const;

private:
    Header read_header();
    void read_table(const Header& header);

    std::string path_;
    Mapping mapping_;
    std::uint32_t version_ = 0;
    std::uint64_t identity_ = 0;
    std::vector<Section> sections_;
};

}  // namespace suffice::format
