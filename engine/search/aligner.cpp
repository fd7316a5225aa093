#include "engine/search/aligner.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "engine/succinct/cpu.hpp"

namespace suffice::search {
namespace {

constexpr std::int32_t unreached = -(1 << 30);

}  // namespace

std::int32_t Aligner::Front::operator[](std::int64_t diagonal) const {
    const auto at = static_cast<std::uint64_t>(diagonal - lowest);
    return at < letters.size() ? letters[at] : unreached;
}

bool Aligner::begin(const Pattern& pattern, Position start, Position end,
                    std::uint32_t max_errors) {
    unpinned_ = pattern.unpinned;
    origin_ = start + unpinned_.first;
    room_ = static_cast<std::int64_t>(end - start) - (pattern.length() - unpinned_.size());
    max_errors_ = max_errors;
    front_.errors = -1;
    front_.lowest = 0;
    front_.letters.assign(1, -1);  // a substitution from here gives the empty alignment
    return room_ >= 0 && comparer_.is_exact({0, unpinned_.first}, start);
}

std::int64_t Aligner::most_letters(std::int64_t diagonal) const {
    return std::min<std::int64_t>(unpinned_.size(), room_ - diagonal);
}

void Aligner::advance(const Front& from, Front& to) const {
    const std::int64_t length = unpinned_.size();
    to.errors = from.errors + 1;
    to.lowest = -std::min(to.errors, length);
    // From a higher diagonal the text runs out before the remaining errors can make up for it.
    const std::int64_t highest =
        std::min({to.errors, room_, room_ - length + max_errors_ - to.errors});
    to.letters.resize(std::max<std::int64_t>(0, highest - to.lowest + 1),
                      boost::container::default_init);
    for (std::int64_t diagonal = to.lowest; diagonal <= highest; ++diagonal) {
        const std::int64_t most = most_letters(diagonal);
        std::int64_t letters = std::min<std::int64_t>(
            most, std::max({from[diagonal] + 1, from[diagonal + 1] + 1, from[diagonal - 1]}));
        if (letters >= 0) {
            letters += comparer_.matching_run(static_cast<std::uint32_t>(unpinned_.first + letters),
                                              origin_ + letters + diagonal,
                                              static_cast<std::uint32_t>(most - letters));
        }
        to.letters[diagonal - to.lowest] =
            letters < 0 ? unreached : static_cast<std::int32_t>(letters);
    }
}

std::optional<Aligner::Reach> Aligner::reach(const Pattern& pattern, Position start,
                                             Position document_end, std::uint32_t max_errors) {
    if (!begin(pattern, start, document_end, max_errors)) return {};
    const Span back{unpinned_.last, pattern.length()};
    const auto ends_on = [&](std::int64_t diagonal) {
        return front_[diagonal] == std::int64_t{unpinned_.size()} &&
               comparer_.is_exact(back, start + back.first + diagonal);
    };
    return succinct::with_cpu_features([&]() -> std::optional<Reach> {
        for (std::uint32_t errors = 0; errors <= max_errors; ++errors) {
            advance(front_, next_);
            std::swap(front_, next_);
            if (std::ranges::find(front_.letters, unpinned_.size()) == front_.letters.end())
                continue;
            for (std::int64_t away = 0; away <= errors; ++away) {
                for (const std::int64_t diagonal : {-away, away}) {
                    if (ends_on(diagonal))
                        return Reach{errors, start + pattern.length() + diagonal};
                }
            }
        }
        return {};
    });
}

// Goes from a cell that needs front.errors + 1 errors to one that needs front.errors. Matches are
// taken first, which puts each indel as far left as it can be, as variant callers expect.
// Writes before `column`, where all is `=` so far.
void Aligner::step_back(const Front& front, std::int64_t& diagonal, std::int64_t& letters,
                        char*& column) const {
    // advance() slid over matches from here, so they need no second look.
    const std::int64_t slid_from =
        std::max({front[diagonal] + 1, front[diagonal + 1] + 1, front[diagonal - 1]});
    if (slid_from >= 0 && slid_from < letters) {
        column -= letters - slid_from;
        letters = slid_from;
    }
    while (letters > 0 && letters + diagonal > 0) {
        const auto offset = static_cast<std::uint32_t>(unpinned_.first + letters - 1);
        if (!comparer_.is_exact({offset, offset + 1}, origin_ + letters - 1 + diagonal)) break;
        --column;
        --letters;
    }
    if (letters > 0 && letters + diagonal > 0 && front[diagonal] >= letters - 1) {
        *--column = 'X';
        --letters;
    } else if (letters > 0 && front[diagonal + 1] >= letters - 1) {
        *--column = 'I';
        --letters;
        ++diagonal;
    } else {
        *--column = 'D';
        --diagonal;
    }
}

std::optional<std::string> Aligner::columns(const Pattern& pattern, Position start, Position end,
                                            std::uint32_t max_errors) {
    if (!begin(pattern, start, end, max_errors)) return {};
    const Span back{unpinned_.last, pattern.length()};
    if (!comparer_.is_exact(back, end - back.size())) return {};
    return succinct::with_cpu_features(
        [&] { return trace(room_ - unpinned_.size(), back.size()); });
}

// Goes forth to the last letter on `diagonal`, and back. Of earlier runs of fronts only the first
// is kept, and the way back computes the others again.
std::optional<std::string> Aligner::trace(std::int64_t diagonal, std::size_t pinned_letters) {
    const auto run = std::max<std::size_t>(32, std::lround(std::sqrt(max_errors_)));
    std::int64_t letters = unpinned_.size();
    std::vector<Front> kept;
    boost::container::small_vector<Front, few_errors + 1> fronts(1);
    const auto add_front = [&] {
        fronts.emplace_back();
        advance(fronts[fronts.size() - 2], fronts.back());
    };
    advance(front_, fronts.back());
    while (fronts.back()[diagonal] != letters) {
        if (fronts.back().errors == max_errors_) return {};
        add_front();
        if (fronts.size() <= run) continue;
        kept.push_back(std::move(fronts.front()));
        fronts.erase(fronts.begin(), fronts.end() - 1);
    }

    std::int64_t errors = fronts.back().errors;
    std::string columns(unpinned_.last + pinned_letters + errors, '=');
    char* column = columns.data() + columns.size() - pinned_letters;
    for (fronts.pop_back(); errors > 0; --errors, fronts.pop_back()) {
        if (fronts.empty()) {
            fronts.push_back(std::move(kept.back()));
            kept.pop_back();
            while (fronts.size() < run) add_front();
        }
        step_back(fronts.back(), diagonal, letters, column);
    }
    columns.erase(0, column - columns.data() - letters - unpinned_.first);
    return columns;
}

}  // namespace suffice::search
