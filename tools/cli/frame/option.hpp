#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <string>
#include <string_view>

namespace suffice::cli {

/// A word that an option takes, and the enumerator it stands for.
struct Choice {
    template <typename Enum>
    constexpr Choice(std::string_view word, Enum meaning)
        : name(word), value(static_cast<int>(meaning)) {}

    std::string_view name;
    int value;
};

enum class Takes : std::uint8_t { nothing, text, path, number, size, choice };

/// One flag or positional argument. Parsing and help are both derived from these constants.
struct Option {
    std::string_view name;  ///< "--edits", or "INDEX" for a positional argument.
    char letter = 0;        ///< The short form, if any.
    Takes takes = Takes::nothing;
    std::string_view value_name{};
    std::span<const Choice> choices{};
    std::uint64_t least = 0;  ///< The range of a number.
    std::uint64_t most = std::numeric_limits<std::uint32_t>::max();
    bool required = false;
    bool repeats = false;
    std::string_view help;

    [[nodiscard]] constexpr bool is_positional() const { return !name.starts_with('-'); }
};

/// The word for an enumerator.
template <typename Enum>
std::string_view name_of(Enum meaning, std::span<const Choice> choices) {
    for (const Choice& choice : choices) {
        if (choice.value == static_cast<int>(meaning)) return choice.name;
    }
    return "unknown";
}

std::string join_names(std::span<const Choice> choices, std::string_view separator);

}  // namespace suffice::cli
