#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tools/cli/frame/option.hpp"

namespace suffice::cli {

/// What the user gave for each option of a command.
class Arguments {
public:
    /// Throws ArgumentError for a value that the option does not take.
    void add(const Option& option, std::string value);

    [[nodiscard]] bool has(const Option& option) const { return !texts(option).empty(); }
    [[nodiscard]] std::span<const std::string> texts(const Option& option) const;
    [[nodiscard]] std::string text(const Option& option, std::string_view fallback = {}) const;
    [[nodiscard]] std::uint64_t number(const Option& option, std::uint64_t fallback = 0) const;
    /// For an option that keeps the default range.
    [[nodiscard]] std::uint32_t small_number(const Option& option) const {
        return static_cast<std::uint32_t>(number(option));
    }
    /// In bytes; 0 if not given.
    [[nodiscard]] std::uint64_t size(const Option& option) const;
    template <typename Enum>
    [[nodiscard]] std::optional<Enum> choice(const Option& option) const;

private:
    std::map<std::string_view, std::vector<std::string>> values_;
};

/// The enumerator that `word` stands for. Throws ArgumentError, which lists the choices.
int parse_choice(const Option& option, std::string_view word);

/// Decimal digits and nothing else.
std::optional<std::uint64_t> parse_number(std::string_view text);

/// 0-based and end-exclusive, as everywhere.
struct Range {
    std::uint64_t start = 0;
    std::uint64_t end = 0;
};

/// Two numbers with a dash between them.
std::optional<Range> parse_range(std::string_view text);

template <typename Enum>
std::optional<Enum> Arguments::choice(const Option& option) const {
    if (!has(option)) return std::nullopt;
    return static_cast<Enum>(parse_choice(option, texts(option).front()));
}

}  // namespace suffice::cli
