#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "tools/cli/output/buffer.hpp"

namespace suffice::cli {

/// The line "suffice: KIND: MESSAGE", safe for a terminal.
void append_message(Buffer& out, std::string_view kind, std::string_view message);

/// Writes whole lines to standard error. Any thread may call these.
void print_messages(std::string_view lines);
void report(std::string_view kind, std::string_view message);
inline void warn(std::string_view message) { report("warning", message); }

/// "1,234,567"
std::string with_commas(std::uint64_t number);
/// "1 letter", "1,024 letters"
std::string counted(std::uint64_t number, std::string_view noun);
/// "512 B", "1.5 GiB"
std::string readable_size(std::uint64_t bytes);
/// In single quotes, and cut short if it is long.
std::string quoted_name(std::string_view name);

}  // namespace suffice::cli
