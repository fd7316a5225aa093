#include "engine/search/validation.hpp"

#include <fmt/core.h>

#include <suffice/error.hpp>

#include "engine/search/exact_lookup.hpp"

namespace suffice::search {

void check_options(const Target& target, const SearchOptions& options) {
    const auto refuse_if = [](bool wrong, const char* message) {
        if (wrong) throw ArgumentError(message);
    };
    const Alphabet alphabet = target.text.alphabet();
    refuse_if(options.mismatches > 0 && options.edits > 0,
              "mismatches and edits cannot be combined; edits include substitutions");
    refuse_if(options.all_starts && options.mismatches > 0,
              "all starts applies to edits; with mismatches every start is reported anyway");
    refuse_if(options.strands == Strands::reverse && alphabet != Alphabet::dna,
              "only a dna index has a reverse strand");
    refuse_if(options.iupac && alphabet != Alphabet::dna, "IUPAC codes need a dna index");
    refuse_if(options.equate_il && alphabet != Alphabet::protein,
              "equating I and L needs a protein index");
    refuse_if(errors_of(options) > 0 &&
                  (options.method == Method::backward || uses_suffix_array(options.method)),
              "this method finds exact hits only; with mismatches or edits use auto, schemes or "
              "backtrack");
    if (uses_suffix_array(options.method) && target.esa == nullptr) {
        throw IncompatibleIndexError(
            "this method needs the suffix array, which the index lacks; use the method backward, "
            "or build with --profile full");
    }
}

void check_query(std::string_view query, const SearchOptions& options) {
    if (query.empty()) throw ArgumentError("a query is empty");
    if (query.size() > max_query_length) {
        throw ArgumentError(fmt::format("a query has {} letters, and the limit is {}; split it",
                                        query.size(), max_query_length));
    }
    if (errors_of(options) >= query.size()) {
        throw ArgumentError(fmt::format(
            "a query of length {} with {} errors would match everywhere; allow fewer errors than "
            "it has letters",
            query.size(), errors_of(options)));
    }
}

}  // namespace suffice::search
