#include "engine/text/input/line_reader.hpp"

#include <fmt/core.h>

#include <utility>

#include <suffice/error.hpp>

#include "engine/text/input/encoding.hpp"

namespace suffice::text {
namespace {

constexpr std::size_t max_lines_ahead_length = std::size_t{256} << 10;

/// Reads until the window holds an LF at or after `from`, or `enough` bytes, or all the input.
std::size_t await_line_feed(InputBuffer& input, std::size_t from, std::size_t enough) {
    while (true) {
        const std::size_t found = input.window().find('\n', from);
        from = input.window().size();
        if (found != std::string_view::npos || from >= enough || !input.fill()) return found;
    }
}

InputBuffer with_line_feeds(InputBuffer input, LoneReturn lone_return) {
    const bool keep_returns =
        lone_return == LoneReturn::is_letter &&
        await_line_feed(input, 0, max_lines_ahead_length) != std::string::npos;
    if (keep_returns) return input;
    return unify_line_ends(std::move(input));
}

}  // namespace

LineReader::LineReader(InputBuffer input, LoneReturn lone_return, WarningHandler on_warning)
    : input_(with_line_feeds(decode_text(std::move(input)), lone_return)),
      on_warning_(std::move(on_warning)) {}

bool LineReader::find_piece(std::size_t enough) {
    const std::size_t line_feed = await_line_feed(input_, 0, enough);
    const std::string_view window = input_.window();
    if (window.empty()) return false;
    if (line_feed != std::string_view::npos) {
        mark_line(window.substr(0, line_feed));
        return true;
    }
    whole_ = window.size() < enough;
    // A byte is held back from an unfinished line, so that a piece never ends between CR and LF.
    const std::size_t length = whole_ ? window.size() : window.size() - 1;
    mark_piece(length, length);
    return true;
}

bool LineReader::find_line_end() {
    if (!find_piece(max_line_length + 2)) return false;
    if (!whole_ || length_ > max_line_length) {
        fail(
            fmt::format("the line is longer than the limit of {} bytes; only FASTA sequences and "
                        "plain text may have such lines",
                        max_line_length));
    }
    return true;
}

std::vector<std::string> LineReader::look_ahead(std::size_t count) {
    std::vector<std::string> lines;
    for (std::size_t start = 0; lines.size() < count && start < max_lines_ahead_length;) {
        const std::size_t line_feed = await_line_feed(input_, start, max_lines_ahead_length);
        const std::string_view line = input_.window().substr(0, line_feed).substr(start);
        if (start == input_.window().size()) break;
        lines.emplace_back(line.substr(0, line.find_last_not_of('\r') + 1));
        if (line_feed == std::string_view::npos) break;
        start = line_feed + 1;
    }
    return lines;
}

std::string LineReader::locate(std::string_view problem) const {
    return fmt::format("{}: line {}: {}", name(), number_, problem);
}

void LineReader::fail(std::string_view problem) const { throw InputError(locate(problem)); }

void LineReader::warn(std::string_view problem) const {
    if (on_warning_) on_warning_(locate(problem));
}

void LineReader::check_name(std::string_view name) const {
    if (name.size() <= max_name_length) return;
    fail(fmt::format("the name has {} bytes, more than the limit of {}; shorten it", name.size(),
                     max_name_length));
}

}  // namespace suffice::text
