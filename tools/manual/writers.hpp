#pragma once

#include <string>
#include <string_view>

#include "tools/cli/frame/command.hpp"

namespace suffice::manual {

// Each gives the whole content of a file.
std::string man_page(const cli::Program& program);
std::string bash_completion(const cli::Program& program);
std::string zsh_completion(const cli::Program& program);
std::string fish_completion(const cli::Program& program);

/// Puts a backslash before each of the `special` characters.
inline std::string escaped(std::string_view text, std::string_view special) {
    std::string result;
    for (const char character : text) {
        if (special.find(character) != std::string_view::npos) result += '\\';
        result += character;
    }
    return result;
}

}  // namespace suffice::manual
