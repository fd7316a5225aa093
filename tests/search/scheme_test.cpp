#include "engine/search/scheme.hpp"

#include <doctest/doctest.h>

#include <numeric>
#include <string>

namespace suffice::search {
namespace {

/// The searches that admit these errors. Pieces are one letter long.
unsigned searches_admitting(const Scheme& scheme, const std::vector<std::uint32_t>& errors,
                            std::uint32_t max_share) {
    unsigned admitting = 0;
    std::vector<Leg> legs;
    for (std::uint32_t search = 0; search < scheme.searches(); ++search) {
        Span taken = scheme.seed(search);
        if (errors[taken.first] > 0) continue;
        scheme.legs(search, max_share, legs);
        bool admits = true;
        for (const Leg& leg : legs) {
            REQUIRE((leg.letters.last == taken.first || leg.letters.first == taken.last));
            taken = {std::min(taken.first, leg.letters.first),
                     std::max(taken.last, leg.letters.last)};
            const auto sum = std::reduce(errors.begin() + taken.first, errors.begin() + taken.last);
            admits = admits && sum >= leg.min_errors && sum <= leg.max_errors;
        }
        REQUIRE(taken == scheme.share(search, max_share).letters);
        admitting += admits ? 1 : 0;
    }
    return admitting;
}

/// Steps through all ways to put at most `limit` errors into the pieces; false after the last.
bool next_distribution(std::vector<std::uint32_t>& errors, std::uint32_t limit) {
    for (std::uint32_t& piece : errors) {
        ++piece;
        if (std::reduce(errors.begin(), errors.end()) <= limit) return true;
        piece = 0;
    }
    return false;
}

}  // namespace

TEST_CASE("each scheme covers every distribution of its errors") {
    for (std::uint32_t limit = 0; limit <= 9; ++limit) {
        const std::string letters(limit + 1, 'A');
        const Pattern pattern(letters, Strand::forward, limit, {});
        const Scheme scheme(pattern);
        const Scheme leftward(pattern, 1);
        std::vector<std::uint32_t> errors(limit + 1);
        do {
            REQUIRE(searches_admitting(scheme, errors, limit) >= 1);
            REQUIRE(searches_admitting(scheme, errors, limit / 2) >= 1);
            REQUIRE(searches_admitting(leftward, errors, limit) >= 1);
            REQUIRE(searches_admitting(leftward, errors, limit / 2) >= 1);
        } while (next_distribution(errors, limit));
    }
}

}  // namespace suffice::search
