#include "tools/cli/frame/arguments.hpp"

#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <utility>

#include <suffice/error.hpp>

namespace suffice::cli {
namespace {

/// A positive number, which may have a fraction, and K, M, G or T for a power of 1024.
std::optional<std::uint64_t> parse_size(std::string_view text) {
    double size = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, size, std::chars_format::fixed);
    std::string unit(stop, end);
    for (char& letter : unit) letter = static_cast<char>(letter & ~('a' - 'A'));
    if (const std::size_t power = std::string_view("KMGT").find(unit[0]); power < 4) {
        size = std::ldexp(size, 10 * static_cast<int>(power + 1));
        unit.erase(0, unit.ends_with("IB") ? 2 : 1);
    }
    const bool in_range = size >= 1 && size < std::ldexp(1, 62);
    if (error != std::errc() || !(unit.empty() || unit == "B") || !in_range) return std::nullopt;
    return static_cast<std::uint64_t>(size);
}

void check_value(const Option& option, const std::string& value) {
    if (option.takes == Takes::choice) parse_choice(option, value);
    if (option.takes == Takes::path && value.empty()) {
        throw ArgumentError(fmt::format("{} needs a file name, but is empty", option.name));
    }
    if (option.takes == Takes::size && !parse_size(value)) {
        throw ArgumentError(
            fmt::format("{} takes a size such as 500M or 1.5G, not '{}'", option.name, value));
    }
    if (option.takes != Takes::number) return;
    const auto number = parse_number(value);
    if (!number || *number < option.least || *number > option.most) {
        throw ArgumentError(fmt::format("{} takes a whole number from {} to {}, not '{}'",
                                        option.name, option.least, option.most, value));
    }
}

}  // namespace

void Arguments::add(const Option& option, std::string value) {
    if (!option.repeats && option.takes != Takes::nothing && has(option)) {
        throw ArgumentError(fmt::format("{} is given twice; keep one", option.name));
    }
    check_value(option, value);
    values_[option.name].push_back(std::move(value));
}

std::span<const std::string> Arguments::texts(const Option& option) const {
    const auto found = values_.find(option.name);
    if (found == values_.end()) return {};
    return found->second;
}

std::string Arguments::text(const Option& option, std::string_view fallback) const {
    return has(option) ? texts(option).front() : std::string(fallback);
}

std::uint64_t Arguments::number(const Option& option, std::uint64_t fallback) const {
    return parse_number(text(option)).value_or(fallback);
}

std::uint64_t Arguments::size(const Option& option) const {
    return parse_size(text(option)).value_or(0);
}

std::string join_names(std::span<const Choice> choices, std::string_view separator) {
    std::string names;
    for (const Choice& choice : choices) {
        if (!names.empty()) names += separator;
        names += choice.name;
    }
    return names;
}

int parse_choice(const Option& option, std::string_view word) {
    for (const Choice& choice : option.choices) {
        if (choice.name == word) return choice.value;
    }
    throw ArgumentError(fmt::format("{} does not take '{}'; choose from {}", option.name, word,
                                    join_names(option.choices, ", ")));
}

std::optional<std::uint64_t> parse_number(std::string_view text) {
    std::uint64_t number = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    if (error != std::errc() || stop != end) return std::nullopt;
    return number;
}

std::optional<Range> parse_range(std::string_view text) {
    const std::size_t dash = text.find('-');
    if (dash == std::string_view::npos) return std::nullopt;
    const auto start = parse_number(text.substr(0, dash));
    const auto end = parse_number(text.substr(dash + 1));
    if (!start || !end) return std::nullopt;
    return Range{*start, *end};
}

}  // namespace suffice::cli
