#include "engine/search/exact_lookup.hpp"

#include <algorithm>
#include <vector>

#include "engine/esa/exact_search.hpp"
#include "engine/esa/lcp_lr_search.hpp"

namespace suffice::search {

bool uses_suffix_array(Method method) {
    return method == Method::binary || method == Method::lcp_lr || method == Method::child;
}

void look_up(const Target& target, const Matching& matching, Method method, fm::EarlyStop stop,
             std::span<fm::Lookup> lookups) {
    if (!uses_suffix_array(method)) {
        return fm::backward_search(target.fm, matching.single_symbols(),
                                   method == Method::backward ? fm::EarlyStop{} : stop, lookups);
    }
    const auto find_rows = method == Method::binary   ? esa::binary_search
                           : method == Method::lcp_lr ? esa::lcp_lr_search<text::StoredText>
                                                      : esa::child_search;
    std::vector<Symbol> symbols;
    for (fm::Lookup& lookup : lookups) {
        symbols.clear();
        for (const char letter : lookup.letters) {
            const Symbol symbol = matching.single_symbols()[letter];
            if (symbol == fm::several_symbols) {
                symbols.clear();
            } else {
                symbols.push_back(symbol == fm::no_symbol ? text::terminator : symbol);
            }
        }
        lookup.skipped = lookup.letters.size() - symbols.size();
        lookup.rows = symbols.empty() ? fm::Rows{0, target.fm.rows()}
                                      : find_rows(*target.esa, target.text, symbols);
    }
}

}  // namespace suffice::search
