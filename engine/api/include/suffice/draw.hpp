#pragma once

#include <string>
#include <string_view>

#include <suffice/draw_types.hpp>
#include <suffice/index.hpp>

namespace suffice {

/// A structure over some bytes and a terminator, in Graphviz's DOT language. Throws ArgumentError
/// for an empty text, a prefix that the text lacks, or a drawing that would be too large.
std::string draw(Drawing drawing, std::string_view text, const DrawOptions& options = {});

/// The same for an index, of which it reads only the part that is drawn. All but `wavelet` throw
/// IncompatibleIndexError unless the profile is full.
std::string draw(Drawing drawing, const Index& index, const DrawOptions& options = {});

}  // namespace suffice
