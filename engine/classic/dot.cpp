#include "engine/classic/dot.hpp"

#include <fmt/core.h>

namespace suffice::classic {
namespace {

/// Graphviz reads entities such as `&lt;` even inside quotes.
std::string dot_attributes(std::string_view label, std::string_view style) {
    std::string escaped;
    for (const char byte : label) {
        if (byte == '"' || byte == '\\' || byte == '\n') escaped += '\\';
        escaped += byte == '\n' ? 'n' : byte;
        if (byte == '&') escaped += "amp;";
    }
    return fmt::format("[label=\"{}\"{}{}];\n", escaped, style.empty() ? "" : ", ", style);
}

}  // namespace

std::string shown_symbol(Alphabet alphabet, text::Symbol symbol) {
    if (symbol == text::terminator) return "$";
    const char letter = text::letter_of(alphabet, symbol);
    if (letter == ' ') return "␣";
    if (letter > ' ' && letter <= '~' && letter != '$' && letter != '\\') return {letter};
    return fmt::format("\\x{:02x}", static_cast<std::uint8_t>(letter));
}

DotWriter::DotWriter(std::string_view graph_style, std::string_view caption)
    : dot_("digraph {\n    graph " + dot_attributes(caption, graph_style) +
           "    graph [fontname=Courier, fontsize=12, labelloc=t, ordering=out, nodesep=0.25];\n"
           "    node [fontname=Courier, fontsize=12, width=0.3, height=0.3, margin=0.05];\n"
           "    edge [fontname=Courier, fontsize=12, arrowsize=0.6];\n") {}

void DotWriter::node(std::size_t number, std::string_view label, std::string_view style) {
    dot_ += fmt::format("    n{} {}", number, dot_attributes(label, style));
}

void DotWriter::edge(std::size_t from, std::size_t to, std::string_view label,
                     std::string_view style) {
    dot_ += fmt::format("    n{} -> n{} {}", from, to, dot_attributes(label, style));
}

}  // namespace suffice::classic
