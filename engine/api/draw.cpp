#include <suffice/draw.hpp>

#include "engine/api/shard_list.hpp"
#include "engine/classic/drawings.hpp"
#include "engine/classic/interval_tree.hpp"

namespace suffice {

std::string draw(Drawing drawing, std::string_view text, const DrawOptions& options) {
    if (text.empty()) throw ArgumentError("the text is empty; give at least one letter");
    const classic::UkkonenTree tree(text);
    if (drawing == Drawing::wavelet) return classic::draw_wavelet(tree, options);
    return classic::draw_graph(drawing, tree, options);
}

std::string draw(Drawing drawing, const Index& index, const DrawOptions& options) {
    const IndexParts& parts = IndexAccess::shards(index).only_file("a drawing");
    if (drawing == Drawing::wavelet) {
        return classic::draw_wavelet(parts.fm.forward, index.alphabet(), options);
    }
    const classic::IntervalTree tree(parts.suffix_array("this drawing"), parts.text);
    return classic::draw_graph(drawing, tree, options);
}

}  // namespace suffice
