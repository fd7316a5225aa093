#include "format/container.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include <suffice/error.hpp>

#include "format/checksum.hpp"

namespace suffice::format {
namespace {

std::string name_of(const SectionEntry& entry) {
    std::string name(entry.name.begin(), std::ranges::find(entry.name, '\0'));
    std::ranges::replace_if(
        name, [](char letter) { return letter <= ' ' || letter > '~'; }, '?');
    return name;
}

}  // namespace

Container::Container(const std::filesystem::path& path, Descriptor descriptor)
    : path_(path.string()), mapping_(path, descriptor) {
    read_table(read_header());
}

Header Container::read_header() {
    const auto file = mapping_.bytes();
    if (file.empty()) {
        throw CorruptIndexError(path_ + ": is empty, not an index; make one with `suffice build`");
    }
    if (std::memcmp(file.data(), magic.data(), std::min(file.size(), magic.size())) != 0) {
        throw CorruptIndexError(path_ +
                                ": is not a Suffice index (its header lacks the magic "
                                "number); make one with `suffice build`");
    }
    if (file.size() < sizeof(Header)) throw_damaged("it is cut off inside the header");

    Header header;
    std::memcpy(&header, file.data(), sizeof header);
    const bool intact = header.checksum == checksum(file.first(offsetof(Header, checksum)));
    if (header.version > format::version) {
        throw IncompatibleIndexError(fmt::format(
            "{}: has format version {}, newer than version {}, which this release reads; upgrade "
            "Suffice{}",
            path_, header.version, format::version,
            intact ? "" : " (or else the header is damaged)"));
    }
    if (!intact || header.version == 0) throw_damaged("the header fails its checksum");
    if (header.file_bytes != file.size()) {
        throw_damaged(fmt::format("it is {}: it has {} bytes, and should have {}",
                                  file.size() < header.file_bytes ? "cut off" : "too long",
                                  file.size(), header.file_bytes));
    }
    version_ = header.version;
    identity_ = header.checksum;
    return header;
}

void Container::read_table(const Header& header) {
    const auto file = mapping_.bytes();
    const std::uint64_t table_bytes = std::uint64_t{header.section_count} * sizeof(SectionEntry);
    if (header.section_count > max_sections || table_bytes > file.size() - sizeof(Header)) {
        throw_damaged("the section table does not fit in the file");
    }
    const auto table = file.last(table_bytes);
    if (header.table_checksum != checksum(table)) {
        throw_damaged("the section table fails its checksum");
    }

    // Sections leave no gap, so that every byte of the file is under a checksum.
    std::uint64_t offset = sizeof(Header);
    const std::uint64_t table_offset = file.size() - table_bytes;
    for (std::size_t number = 0; number < header.section_count; ++number) {
        SectionEntry entry;
        std::memcpy(&entry, &table[number * sizeof entry], sizeof entry);
        std::string name = name_of(entry);
        const std::uint64_t room = table_offset - offset;
        expect(entry.offset == offset && entry.width > 0 && entry.count <= room * 8 / entry.width,
               name);
        const std::uint64_t size = padded_bytes(payload_bytes(entry.count, entry.width));
        expect(size <= room && !has(name), name);
        sections_.push_back({std::move(name), file.subspan(offset, size), entry.count, entry.width,
                             entry.need, entry.checksum});
        offset += size;
    }
    if (offset != table_offset) throw_damaged("the section table does not cover the file");
}

bool Container::has(std::string_view name) const {
    return std::ranges::find(sections_, name, &Section::name) != sections_.end();
}

const Section& Container::claim(std::string_view name) {
    const auto section = std::ranges::find(sections_, name, &Section::name);
    if (section == sections_.end()) throw_damaged(fmt::format("section {} is missing", name));
    section->claimed = true;
    return *section;
}

void Container::refuse_unknown_sections() const {
    for (const Section& section : sections_) {
        if (section.claimed || section.need == Need::optional) continue;
        throw IncompatibleIndexError(
            fmt::format("{}: needs section {}, which this release does not know; upgrade Suffice",
                        path_, section.name));
    }
}

void Container::expect(bool holds, std::string_view section) const {
    if (!holds)
        throw_damaged(fmt::format("section {} does not fit the rest of the index", section));
}

void Container::throw_damaged(std::string_view cause) const {
    throw CorruptIndexError(
        fmt::format("{}: is damaged: {}; copy or build the index again", path_, cause));
}

void Container::verify(const Section& section) const {
    constexpr std::size_t piece = std::size_t{4} << 20;
    RunningChecksum sum;
    for (auto rest = section.bytes; !rest.empty();) {
        const std::size_t size = std::min(piece, rest.size());
        sum.add(rest.first(size));
        rest = rest.subspan(size);
        if (!rest.empty()) release_pages();
    }
    if (sum.take() != section.checksum) {
        throw_damaged(fmt::format("section {} fails its checksum", section.name));
    }
}

void Container::verify() const {
    for (const Section& section : sections_) verify(section);
    release_pages();
}

}  // namespace suffice::format
