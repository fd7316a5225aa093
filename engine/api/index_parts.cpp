#include "engine/api/index_parts.hpp"

#include <fmt/core.h>

namespace suffice {

IndexParts::IndexParts(const std::filesystem::path& path, format::Descriptor descriptor)
    : container(path, descriptor),
      metadata(building::read_metadata(container)),
      fm(container, metadata.alphabet, metadata.fm, metadata.storage()),
      text(container, metadata.alphabet, fm.rows(), metadata.keeping()),
      target{text, fm, nullptr},
      costs(target) {
    if (metadata.profile == Profile::full) target.esa = &esa.emplace(container, fm.rows());
    container.expect(text.documents().count() == metadata.fm.symbol_counts[text::terminator],
                     "documents.starts");
    container.refuse_unknown_sections();
}

const esa::EnhancedSuffixArray& IndexParts::suffix_array(std::string_view purpose) const {
    if (esa) return *esa;
    throw IncompatibleIndexError(
        fmt::format("{}: {} needs the enhanced suffix array, which this index lacks; build it with "
                    "--profile full",
                    container.path(), purpose));
}

const fm::BwtLcp& IndexParts::computed_lcp() const {
    const std::lock_guard lock(lcp_mutex_);
    return lcp_ ? *lcp_ : lcp_.emplace(fm.forward);
}

}  // namespace suffice
