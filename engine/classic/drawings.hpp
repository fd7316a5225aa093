// Each returns DOT, and throws ArgumentError for an absent prefix or too large a drawing.
#pragma once

#include <string>
#include <string_view>

#include <suffice/draw_types.hpp>

#include "engine/classic/tree_source.hpp"
#include "engine/classic/ukkonen.hpp"
#include "engine/fm/wavelet_tree.hpp"

namespace suffice::classic {

/// Any drawing but `wavelet`.
std::string draw_graph(Drawing drawing, const TreeSource& tree, const DrawOptions& options);

std::string draw_wavelet(const fm::WaveletTree& bwt, Alphabet alphabet, const DrawOptions& options);
std::string draw_wavelet(const UkkonenTree& tree, const DrawOptions& options);

/// Says which part is drawn; empty for the whole. Throws unless some `rows` start with the prefix.
std::string prefix_caption(Alphabet alphabet, std::string_view prefix, sort::Rows rows);

}  // namespace suffice::classic
