#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "engine/text/alphabet.hpp"

namespace suffice::classic {

/// How a symbol is shown, in UTF-8 and unlike any other: `$` is a terminator, `␣` a space, and \xHH
/// a dollar sign, a backslash or any byte outside printable ASCII.
std::string shown_symbol(Alphabet alphabet, text::Symbol symbol);

/// Writes a directed graph in Graphviz's DOT language. Labels are plain text, with a line feed
/// between lines; styles are DOT attributes.
class DotWriter {
public:
    DotWriter(std::string_view graph_style, std::string_view caption);

    void node(std::size_t number, std::string_view label, std::string_view style);
    void edge(std::size_t from, std::size_t to, std::string_view label,
              std::string_view style = {});
    [[nodiscard]] std::string finish() const { return dot_ + "}\n"; }

private:
    std::string dot_;
};

}  // namespace suffice::classic
