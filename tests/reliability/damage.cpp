#include "tests/reliability/damage.hpp"

#include <algorithm>
#include <cstring>
#include <span>
#include <vector>

#include "format/checksum.hpp"
#include "format/layout.hpp"

namespace suffice::testing {
namespace {

using format::Header;
using format::SectionEntry;
using Random = std::mt19937_64;

template <typename Value>
Value read_at(const std::string& file, std::size_t offset) {
    Value value;
    std::memcpy(&value, &file[offset], sizeof value);
    return value;
}

template <typename Value>
void write_at(std::string& file, std::size_t offset, const Value& value) {
    std::memcpy(&file[offset], &value, sizeof value);
}

std::uint64_t checksum_of(std::string_view bytes) {
    return format::checksum(std::as_bytes(std::span(bytes)));
}

/// The file's length, and so an empty table, if the header claims too many sections.
std::size_t table_start(const std::string& file) {
    const std::uint64_t bytes = read_at<Header>(file, 0).section_count * sizeof(SectionEntry);
    return bytes > file.size() - sizeof(Header) ? file.size() : file.size() - bytes;
}

std::uint64_t padded_size(const SectionEntry& entry) {
    return format::padded_bytes(format::payload_bytes(entry.count, entry.width));
}

/// Empty if the entry points outside the file.
std::string_view bytes_of(const SectionEntry& entry, std::string_view file) {
    const bool inside = entry.count <= 8 * file.size() && entry.offset <= file.size() &&
                        padded_size(entry) <= file.size() - entry.offset;
    return inside ? file.substr(entry.offset, padded_size(entry)) : std::string_view();
}

struct Part {
    SectionEntry entry;
    std::string bytes;

    [[nodiscard]] std::string name() const {
        return {entry.name.begin(), std::ranges::find(entry.name, '\0')};
    }
};

std::vector<Part> take_apart(const std::string& file) {
    std::vector<Part> parts;
    for (std::size_t at = table_start(file); at < file.size(); at += sizeof(SectionEntry)) {
        const auto entry = read_at<SectionEntry>(file, at);
        const std::string_view bytes = bytes_of(entry, file);
        if (bytes.empty() || entry.width == 0 || entry.width > 1024) continue;
        parts.push_back({entry, std::string(bytes)});
    }
    return parts;
}

/// Lays the sections out anew, so that the container is sound whatever their sizes now are.
void put_together(std::vector<Part>& parts, std::string& file) {
    auto header = read_at<Header>(file, 0);
    file.resize(sizeof header);
    for (Part& part : parts) {
        part.entry.offset = file.size();
        part.bytes.resize(padded_size(part.entry));
        file += part.bytes;
    }
    for (const Part& part : parts) {
        file.append(reinterpret_cast<const char*>(&part.entry), sizeof part.entry);
    }
    header.section_count = static_cast<std::uint32_t>(parts.size());
    header.file_bytes = file.size();
    write_at(file, 0, header);
}

/// A value that a missing bound is likely to trip over.
std::uint64_t awkward(std::uint64_t old, Random& random) {
    const std::uint64_t power = std::uint64_t{1} << random() % 64;
    const std::array<std::uint64_t, 10> values = {
        0,     ~std::uint64_t{0}, old + 1,     old - 1,  old ^ power,
        power, power - 1,         old * 2 + 1, random(), random() % 4096};
    return values[random() % values.size()];
}

/// `width` bits, at most 64, of some bytes.
struct Field {
    std::string& bytes;
    std::uint64_t first_bit;
    std::uint64_t width;

    [[nodiscard]] std::uint64_t get() const {
        std::uint64_t value = 0;
        for (std::uint64_t bit = first_bit + width; bit-- > first_bit;) {
            value = value << 1 | (static_cast<unsigned char>(bytes[bit / 8]) >> bit % 8 & 1);
        }
        return value;
    }
    void set(std::uint64_t value) const {
        for (std::uint64_t bit = first_bit; bit < first_bit + width; ++bit, value >>= 1) {
            const unsigned others = static_cast<unsigned char>(bytes[bit / 8]) & ~(1U << bit % 8);
            bytes[bit / 8] = static_cast<char>(others | (value & 1) << bit % 8);
        }
    }
};

void change_word(std::string& bytes, std::size_t first, std::size_t size, Random& random) {
    const std::size_t width = std::size_t{1} << random() % 4;
    const Field field{bytes, 8 * (first + random() % (size / width) * width), 8 * width};
    field.set(awkward(field.get(), random));
}

std::string change_elements(Part& part, Random& random) {
    const std::uint64_t width = part.entry.width <= 64 ? part.entry.width : 16 << random() % 3;
    const std::uint64_t count =
        std::max<std::uint64_t>(1, part.entry.count * part.entry.width / width);
    const auto element = [&](std::uint64_t at) { return Field{part.bytes, at * width, width}; };
    const auto any = [&] { return element(random() % count); };
    const std::uint64_t first = random() % 3 == 0 ? 0 : random() % count;
    const std::uint64_t last = random() % 3 == 0 ? count : first + 1 + random() % (count - first);
    switch (random() % 6) {
        case 0:
            for (std::uint64_t at = first; at < last; ++at) element(at).set(random());
            return "noise in ";
        case 1:
            for (std::uint64_t at = first, value = awkward(any().get(), random); at < last; ++at) {
                element(at).set(value);
            }
            return "one value over ";
        case 2:
            for (std::uint64_t at = first; at < last; ++at) element(at).set(any().get());
            return "shuffled ";
        default:
            for (std::uint64_t left = 1 << random() % 5; left > 0; --left) {
                const Field field = any();
                field.set(awkward(field.get(), random));
            }
            return "odd values in ";
    }
}

/// Most changes to a symbol's count alter the text's size, which opening notices at once.
std::string change_metadata(std::string& bytes, Random& random) {
    constexpr std::size_t counts_start = 26;
    const auto symbols = read_at<std::uint64_t>(bytes, counts_start - 8);
    const auto count_of = [&](std::uint64_t symbol) {
        return Field{bytes, 8 * (counts_start + 8 * symbol), 64};
    };
    if (symbols == 0 || symbols > (bytes.size() - counts_start) / 8 || random() % 2 == 0) {
        const std::array<std::array<std::uint64_t, 2>, 4> fields{{{0, 1}, {1, 1}, {2, 4}, {6, 4}}};
        const auto [offset, size] = fields[random() % fields.size()];
        const Field field{bytes, 8 * offset, 8 * size};
        field.set(awkward(field.get(), random));
        return "an odd parameter in ";
    }
    const Field from = count_of(random() % symbols);
    const Field to = count_of(random() % symbols);
    const std::uint64_t moved = awkward(from.get(), random);
    from.set(from.get() - moved);
    to.set(to.get() + moved);
    return "counts of the same sum in ";
}

std::string change_shape(SectionEntry& entry, Random& random) {
    if (random() % 2 == 0 && entry.width <= 64) {
        entry.width = static_cast<std::uint32_t>(1 + random() % 64);
        return "another width of ";
    }
    entry.count = awkward(entry.count, random) % (entry.count + 4096);
    return "another length of ";
}

std::string change_section(std::vector<Part>& parts, Random& random) {
    const auto metadata = std::ranges::find(parts, "metadata", &Part::name);
    if (metadata != parts.end() && random() % 10 == 0) {
        return change_metadata(metadata->bytes, random) + "metadata";
    }
    Part& part = parts[random() % parts.size()];
    const std::string name = part.name();
    switch (random() % 24) {
        case 0:
            std::swap(part.entry.name, parts[random() % parts.size()].entry.name);
            return part.name() + " in place of " + name;
        case 1:
            parts.erase(parts.begin() + (&part - parts.data()));
            return "no " + name;
        case 2:
        case 3:
        case 4:
            return change_shape(part.entry, random) + name;
        case 5:
            change_word(part.bytes, 0, part.bytes.size(), random);
            return "an odd word, perhaps padding, in " + name;
        default:
            return change_elements(part, random) + name;
    }
}

}  // namespace

void repair_checksums(std::string& file) {
    if (file.size() < sizeof(Header)) return;
    const std::size_t table = table_start(file);
    for (std::size_t at = table; at < file.size(); at += sizeof(SectionEntry)) {
        write_at(file, at + offsetof(SectionEntry, checksum),
                 checksum_of(bytes_of(read_at<SectionEntry>(file, at), file)));
    }
    const std::string_view bytes = file;
    write_at(file, offsetof(Header, table_checksum), checksum_of(bytes.substr(table)));
    write_at(file, offsetof(Header, checksum),
             checksum_of(bytes.substr(0, offsetof(Header, checksum))));
}

std::string damage(std::string& file, Random& random) {
    if (file.size() < sizeof(Header)) return "nothing";
    std::vector<Part> parts = take_apart(file);
    if (parts.empty() || random() % 40 == 0) {
        change_word(file, 0, offsetof(Header, reserved), random);
        return "an odd field in the header";
    }
    if (random() % 20 == 0) {
        change_word(file, table_start(file), file.size() - table_start(file), random);
        return "an odd field in the table";
    }
    std::string change = change_section(parts, random);
    put_together(parts, file);
    return change;
}

}  // namespace suffice::testing
