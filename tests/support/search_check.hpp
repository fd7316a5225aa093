#pragma once

#include <string>
#include <vector>

#include "tests/support/indexed_corpus.hpp"

namespace suffice::testing {

/// Fails the test unless every layout, with every method that can serve `options`, gives the
/// reference's rows and their number, in single and batch calls, and aligns them rightly.
void check_searches(const IndexedCorpus& indexed, const std::vector<std::string>& queries,
                    const SearchOptions& options);

}  // namespace suffice::testing
