#include <utility>

#include <suffice/index.hpp>

#include "engine/api/shard_list.hpp"
#include "engine/sort/suffix_sort.hpp"
#include "engine/verify/checks.hpp"

namespace suffice {
namespace {

/// Every table is compared with one made anew from the text, so no stored value steers a loop, and
/// a wrong table cannot cast blame on another.
template <typename Entry>
void verify_tables(const IndexParts& parts) {
    const verify::Audit audit(parts.container);
    verify::check_documents(audit, parts.text.documents(), parts.text.size());
    const auto symbols = verify::checked_text(audit, parts.text, parts.fm);
    auto pos = verify::proven_pos<Entry>(symbols.view());
    if (parts.fm.is_compact()) {
        verify::check_compact_index(audit, parts.fm, parts.text.documents(),
                                    parts.metadata.bwt_runs, symbols.view(), pos.view());
    } else {
        verify::check_bwts(audit, parts.fm, parts.metadata.bwt_runs, symbols.view(), pos.view());
        verify::check_samples(audit, parts.fm.samples, symbols.view(), pos.view());
    }
    verify::check_qgrams(audit, parts.fm.qgrams, symbols.view(), pos.view());
    if (parts.esa) verify::check_tree_tables(audit, *parts.esa, symbols.view(), std::move(pos));
}

void verify_file(const IndexParts& parts, const VerifyOptions& options) {
    parts.container.verify();
    if (!options.deep) return;
    if (parts.fm.rows() <= sort::longest_text<std::uint32_t>()) {
        verify_tables<std::uint32_t>(parts);
    } else {
        verify_tables<std::uint64_t>(parts);
    }
}

}  // namespace

void Index::verify(const VerifyOptions& options) const {
    for (const IndexParts& shard : *shards_) verify_file(shard, options);
}

}  // namespace suffice
