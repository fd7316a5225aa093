#pragma once

#include <fmt/core.h>

#include <string>

#include <suffice/align.hpp>

namespace suffice::aligning {

/// A letter or the gap, as messages show it.
inline std::string letter_name(std::size_t letter) {
    if (letter == AlignmentCosts::gap) return "a gap";
    if (letter < ' ' || letter > '~') return fmt::format("byte {:#04x}", letter);
    return fmt::format("'{}'", static_cast<char>(letter));
}

}  // namespace suffice::aligning
