#include "format/container_writer.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace suffice::format {
namespace {

/// Linux caches a file in huge pages only if it was written in large, aligned pieces.
constexpr std::size_t piece_bytes = std::size_t{8} << 20;

}  // namespace

ContainerWriter::ContainerWriter(std::filesystem::path path, IfExists if_exists)
    : file_(std::move(path), if_exists) {
    buffer_.reserve(piece_bytes);
    buffer_.resize(sizeof(Header));
}

void ContainerWriter::begin(std::string_view name, std::uint32_t width, Need need) {
    SectionEntry entry{.offset = size(), .width = width, .need = need};
    if (name.size() >= entry.name.size()) throw std::logic_error("section name too long");
    std::ranges::copy(name, entry.name.begin());
    table_.push_back(entry);
}

void ContainerWriter::append(std::span<const std::byte> bytes) {
    checksum_.add(bytes);
    put(bytes);
}

void ContainerWriter::end(std::uint64_t count) {
    SectionEntry& entry = table_.back();
    const std::uint64_t payload = payload_bytes(count, entry.width);
    if (size() - entry.offset != payload) throw std::logic_error("section length is not its count");
    static constexpr std::array<std::byte, 2 * alignment> zeros{};
    append(std::span(zeros).first(padded_bytes(payload) - payload));
    entry.count = count;
    entry.checksum = checksum_.take();
}

void ContainerWriter::start_again() {
    buffer_.assign(sizeof(Header), std::byte{0});
    flushed_ = 0;
    table_.clear();
    checksum_.take();
}

std::uint64_t ContainerWriter::commit() {
    const auto table = std::as_bytes(std::span(table_));
    put(table);
    flush();
    Header header{.magic = magic,
                  .version = version,
                  .section_count = static_cast<std::uint32_t>(table_.size()),
                  .file_bytes = size(),
                  .table_checksum = checksum(table)};
    const auto header_bytes = std::as_bytes(std::span(&header, 1));
    header.checksum = checksum(header_bytes.first(offsetof(Header, checksum)));
    file_.write(0, header_bytes);
    file_.commit();
    return header.file_bytes;
}

void ContainerWriter::put(std::span<const std::byte> bytes) {
    while (!bytes.empty()) {
        const auto part = bytes.first(std::min(bytes.size(), piece_bytes - buffer_.size()));
        buffer_.insert(buffer_.end(), part.begin(), part.end());
        bytes = bytes.subspan(part.size());
        if (buffer_.size() == piece_bytes) flush();
    }
}

void ContainerWriter::flush() {
    file_.write(flushed_, buffer_);
    flushed_ += buffer_.size();
    buffer_.clear();
}

}  // namespace suffice::format
