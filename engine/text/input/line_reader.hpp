#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/input.hpp>

#include "engine/text/input/input_buffer.hpp"
#include "engine/text/input/limits.hpp"

namespace suffice::text {

/// What a CR means that no LF follows.
enum class LoneReturn : std::uint8_t {
    ends_line,
    is_letter,  ///< Unless the text starts without any LF, as one saved by an old Mac does.
};

/// Cuts decompressed text of any encoding into lines, and words the messages that name them.
/// A line comes without its end, and is valid until the next one is asked for.
class LineReader {
public:
    LineReader(InputBuffer input, LoneReturn lone_return, WarningHandler on_warning = {});

    /// The current line, not consumed; nothing at the end. Refuses one over max_line_length.
    std::optional<std::string_view> peek() {
        if (!whole_ && !find_buffered_line() && !find_line_end()) return std::nullopt;
        return piece();
    }
    /// As peek, but a long line of any length comes in pieces.
    std::optional<std::string_view> peek_piece() {
        if (!whole_ && !find_buffered_line() && !find_piece(piece_length)) return std::nullopt;
        return piece();
    }
    /// Consumes what was last peeked.
    void advance() {
        input_.consume(extent_);
        starts_line_ = whole_;
        whole_ = false;
        counted_ = !starts_line_;
    }
    std::optional<std::string_view> next() {
        if (!peek()) return std::nullopt;
        const std::string_view line = piece();
        advance();
        return line;
    }
    /// Whether the peeked piece is the first of its line.
    [[nodiscard]] bool starts_line() const { return starts_line_; }

    /// A copy of the next `count` lines as far as they lie in the next 256 KiB.
    std::vector<std::string> look_ahead(std::size_t count);

    [[nodiscard]] const std::string& name() const { return input_.name(); }
    /// That of the line last peeked, from 1.
    [[nodiscard]] std::uint64_t number() const { return number_; }

    /// Throws an InputError that names the file and the line.
    [[noreturn]] void fail(std::string_view problem) const;
    void warn(std::string_view problem) const;
    /// Refuses a name over max_name_length.
    void check_name(std::string_view name) const;

private:
    static constexpr std::size_t piece_length = std::size_t{32} << 10;

    /// The common case, inline: the whole line is in the window.
    bool find_buffered_line() {
        const std::string_view window = input_.window();
        const std::size_t line_feed = window.find('\n');
        if (line_feed > max_line_length) return false;
        mark_line(window.substr(0, line_feed));
        return true;
    }
    void mark_line(std::string_view line) {
        mark_piece(line.size() - static_cast<std::size_t>(line.ends_with('\r')), line.size() + 1);
        whole_ = true;
    }
    void mark_piece(std::size_t length, std::size_t extent) {
        length_ = length;
        extent_ = extent;
        if (!counted_) ++number_;
        counted_ = true;
    }
    [[nodiscard]] std::string_view piece() const { return {input_.window().data(), length_}; }
    bool find_piece(std::size_t enough);
    bool find_line_end();
    [[nodiscard]] std::string locate(std::string_view problem) const;

    InputBuffer input_;
    WarningHandler on_warning_;
    std::size_t length_ = 0;  // Of the peeked piece, which starts the window.
    std::size_t extent_ = 0;  // The piece with its line end.
    std::uint64_t number_ = 0;
    bool whole_ = false;  // The piece is peeked, and reaches the end of its line.
    bool starts_line_ = true;
    bool counted_ = false;  // number_ includes the current line.
};

}  // namespace suffice::text
