// The bytes of a container file. docs/format.md describes them for other readers.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace suffice::format {

static_assert(std::endian::native == std::endian::little,
              "views read the file's integers in place");

inline constexpr std::array<char, 8> magic = {'\x89', 'S', 'F', 'X', '\r', '\n', '\x1a', '\n'};
inline constexpr std::uint32_t version = 1;
inline constexpr std::uint32_t max_sections = 1024;
inline constexpr std::uint64_t alignment = 64;

struct Header {
    std::array<char, 8> magic{};
    std::uint32_t version = 0;
    std::uint32_t section_count = 0;
    std::uint64_t file_bytes = 0;
    std::uint64_t table_checksum = 0;
    std::array<std::uint64_t, 3> reserved{};
    std::uint64_t checksum = 0;  ///< Of the bytes before it.
};
static_assert(sizeof(Header) == alignment);

/// Whether a reader that does not know a section must refuse the file, or may skip the section.
enum class Need : std::uint32_t { required, optional };

/// A section is an array of `count` elements of `width` bits each.
struct SectionEntry {
    std::array<char, 32> name{};  ///< ASCII, padded with zeros.
    std::uint64_t offset = 0;
    std::uint64_t count = 0;
    std::uint32_t width = 0;
    Need need = Need::required;
    std::uint64_t checksum = 0;  ///< Of the elements and the padding.
};
static_assert(sizeof(SectionEntry) == alignment);

constexpr std::uint64_t payload_bytes(std::uint64_t count, std::uint64_t width) {
    return (count * width + 7) / 8;
}

/// At least eight zeros follow a payload, so any element can be read with one eight-byte load.
constexpr std::uint64_t padded_bytes(std::uint64_t payload) {
    return (payload + 8 + alignment - 1) / alignment * alignment;
}

}  // namespace suffice::format
