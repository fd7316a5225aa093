#pragma once

#include "engine/fm/fm_index.hpp"
#include "engine/text/stored_text.hpp"

namespace suffice::esa {
class EnhancedSuffixArray;
}

namespace suffice::search {

/// The views of one index that a search reads.
struct Target {
    const text::StoredText& text;
    const fm::FmIndex& fm;
    const esa::EnhancedSuffixArray* esa;  ///< Null unless the profile is full.
};

}  // namespace suffice::search
