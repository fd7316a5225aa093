#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <suffice/index.hpp>

#include "tools/cli/output/buffer.hpp"

namespace suffice::cli {

/// How often the first step of an alignment, which is not empty, stands in a row.
std::size_t first_run(std::string_view alignment);

/// Run-length codes an alignment: "===X=" becomes "3=1X1=".
void append_cigar(Buffer& out, std::string_view alignment);

/// A hit's letters with up to `context` more on each side, from the forward text.
class Excerpt {
public:
    Excerpt(const Index& index, const Hit& hit, std::uint64_t context);

    [[nodiscard]] std::string_view before() const { return letters().substr(0, start_); }
    [[nodiscard]] std::string_view match() const { return letters().substr(start_, length_); }
    [[nodiscard]] std::string_view after() const { return letters().substr(start_ + length_); }

private:
    [[nodiscard]] std::string_view letters() const { return letters_; }

    std::size_t start_;
    std::size_t length_;
    std::string letters_;
};

/// Both count from 1, as in editors. Columns count bytes.
struct LinePlace {
    std::uint64_t line = 1;
    std::uint64_t column = 1;
};

/// Finds the line of a position. A document is read once, as far as its last hit, leaving a mark
/// every `spacing` bytes; each hit then costs the scan from a mark or from the hit before it.
class LineFinder {
public:
    explicit LineFinder(const Index& index) : index_(index) {}

    LinePlace find(std::uint64_t document, std::uint64_t position);

private:
    static constexpr std::uint64_t spacing = 2048;

    LinePlace mark(std::uint64_t document, std::uint64_t number);

    const Index& index_;
    std::unordered_map<std::uint64_t, std::vector<LinePlace>> marks_;
    std::uint64_t last_document_ = 0;
    std::uint64_t last_position_ = 0;
    LinePlace last_place_;
};

}  // namespace suffice::cli
