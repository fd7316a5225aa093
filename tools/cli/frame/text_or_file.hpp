#pragma once

#include <string>

#include "tools/cli/frame/arguments.hpp"

namespace suffice::cli {

inline constexpr Option literal_option{.name = "--literal",
                                       .help = "Take words as text, even if they name files"};

/// Whether a word that may be a text or a file's name is the latter: it is if such a file exists.
/// Throws IoError for one that ends like a file's name but names none, as that is most likely a
/// slip.
bool names_a_file(const std::string& word, const Arguments& arguments);

}  // namespace suffice::cli
