#include "tools/cli/output/messages.hpp"

#include <fmt/core.h>

#include <cstdio>

#include "tools/cli/output/escape.hpp"

namespace suffice::cli {

void append_message(Buffer& out, std::string_view kind, std::string_view message) {
    out.append(fmt::format("suffice: {}: ", kind));
    append_escaped(out, message, Escape::display);
    out.append('\n');
}

void print_messages(std::string_view lines) { std::fwrite(lines.data(), 1, lines.size(), stderr); }

void report(std::string_view kind, std::string_view message) {
    Buffer line;
    append_message(line, kind, message);
    print_messages(line.view());
}

std::string with_commas(std::uint64_t number) {
    if (number < 1000) return std::to_string(number);
    return fmt::format("{},{:03}", with_commas(number / 1000), number % 1000);
}

std::string counted(std::uint64_t number, std::string_view noun) {
    return fmt::format("{} {}{}", with_commas(number), noun, number == 1 ? "" : "s");
}

std::string readable_size(std::uint64_t bytes) {
    if (bytes < 1024) return fmt::format("{} B", bytes);
    double size = static_cast<double>(bytes) / 1024;
    std::size_t unit = 0;
    for (; size >= 1024; size /= 1024) ++unit;
    return fmt::format("{:.1f} {}iB", size, "KMGTPE"[unit]);
}

std::string quoted_name(std::string_view name) {
    constexpr std::size_t longest = 256;
    return fmt::format("'{}{}'", name.substr(0, longest), name.size() > longest ? "..." : "");
}

}  // namespace suffice::cli
