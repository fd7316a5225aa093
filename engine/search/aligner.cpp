#include "engine/search/aligner.hpp"

#include <algorithm>
#include <cmath>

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
    to.letters.resize(std::max<std::int64_t>(0, highest - to.lowest + 1));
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
void Aligner::step_back(const Front& front, std::int64_t& diagonal, std::int64_t& letters,
                        std::string& reversed) const {
    // advance() slid over matches from here, so they need no second look.
    const std::int64_t slid_from =
        std::max({front[diagonal] + 1, front[diagonal + 1] + 1, front[diagonal - 1]});
    if (slid_from >= 0 && slid_from < letters) {
        reversed.append(letters - slid_from, '=');
        letters = slid_from;
    }
    while (letters > 0 && letters + diagonal > 0) {
        const auto offset = static_cast<std::uint32_t>(unpinned_.first + letters - 1);
        if (!comparer_.is_exact({offset, offset + 1}, origin_ + letters - 1 + diagonal)) break;
        reversed += '=';
        --letters;
    }
    if (letters > 0 && letters + diagonal > 0 && front[diagonal] >= letters - 1) {
        reversed += 'X';
        --letters;
    } else if (letters > 0 && front[diagonal + 1] >= letters - 1) {
        reversed += 'I';
        --letters;
        ++diagonal;
    } else {
        reversed += 'D';
        --diagonal;
    }
}

std::optional<std::string> Aligner::columns(const Pattern& pattern, Position start, Position end,
                                            std::uint32_t max_errors) {
    if (!begin(pattern, start, end, max_errors)) return {};
    const Span back{unpinned_.last, pattern.length()};
    if (!comparer_.is_exact(back, end - back.size())) return {};

    // Only every stride-th front is kept; the way back computes the others again.
    const auto stride = std::max<std::int64_t>(32, std::lround(std::sqrt(max_errors)));
    std::int64_t letters = unpinned_.size();
    std::int64_t diagonal = room_ - letters;
    std::vector<Front> kept;
    while (front_[diagonal] != letters) {
        if (front_.errors == max_errors_) return {};
        advance(front_, next_);
        std::swap(front_, next_);
        if (front_.errors % stride == 0) kept.push_back(front_);
    }
    std::string reversed(back.size(), '=');
    std::vector<Front> fronts;
    for (std::int64_t errors = front_.errors; errors > 0; --errors) {
        if (fronts.empty()) {
            fronts.push_back(std::move(kept[(errors - 1) / stride]));
            while (fronts.back().errors < errors - 1) {
                advance(fronts.back(), next_);
                fronts.push_back(next_);
            }
        }
        step_back(fronts.back(), diagonal, letters, reversed);
        fronts.pop_back();
    }
    reversed.append(unpinned_.first + letters, '=');
    return std::string(reversed.rbegin(), reversed.rend());
}

}  // namespace suffice::search
