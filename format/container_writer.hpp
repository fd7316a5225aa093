#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <ranges>
#include <span>
#include <string_view>
#include <vector>

#include "format/atomic_file.hpp"
#include "format/checksum.hpp"
#include "format/layout.hpp"

namespace suffice::format {

/// Streams sections, one after the other, into a file that appears on commit().
class ContainerWriter {
public:
    ContainerWriter(std::filesystem::path path, IfExists if_exists);

    /// Starts a section whose elements have `width` bits.
    void begin(std::string_view name, std::uint32_t width, Need need = Need::required);
    void append(std::span<const std::byte> bytes);
    /// Ends the section. The appended bytes hold exactly `count` elements.
    void end(std::uint64_t count);

    /// Writes a whole section of plain values.
    template <std::ranges::contiguous_range Values>
    void write(std::string_view name, const Values& values, Need need = Need::required) {
        begin(name, 8 * sizeof(std::ranges::range_value_t<Values>), need);
        append(std::as_bytes(std::span(values)));
        end(std::ranges::size(values));
    }

    /// Forgets every section. What is written next must be no shorter.
    void start_again();

    /// Returns the file's length.
    std::uint64_t commit();

private:
    [[nodiscard]] std::uint64_t size() const { return flushed_ + buffer_.size(); }
    void put(std::span<const std::byte> bytes);
    void flush();

    AtomicFile file_;
    std::vector<std::byte> buffer_;
    std::uint64_t flushed_ = 0;
    std::vector<SectionEntry> table_;
    RunningChecksum checksum_;
};

}  // namespace suffice::format
