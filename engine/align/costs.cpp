#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include <suffice/align.hpp>
#include <suffice/error.hpp>

#include "engine/align/letter_name.hpp"

namespace suffice {

AlignmentCosts::AlignmentCosts(std::uint32_t indel, std::uint32_t substitution)
    : table_((gap + 1) * (gap + 1), substitution) {
    for (std::size_t letter = 0; letter <= gap; ++letter) {
        set(letter, gap, indel);
        set(gap, letter, indel);
        set(letter, letter, 0);
        // From 'A' on, so that an example in a message is readable.
        listed_.push_back((letter + 'A') % (gap + 1));
    }
}

void AlignmentCosts::set(std::size_t from, std::size_t to, std::uint32_t cost) {
    if (std::max(from, to) > gap) {
        throw ArgumentError("a cost is for a byte's value, from 0 to 255, or for the gap");
    }
    table_[from * (gap + 1) + to] = cost;
}

bool AlignmentCosts::covers(std::size_t letter) const {
    return std::ranges::any_of(listed_, [letter](std::size_t listed) {
        return listed == letter ||
               (std::max(listed, letter) <= 'z' && std::isalpha(static_cast<int>(letter)) != 0 &&
                (listed ^ letter) == 'a' - 'A');
    });
}

std::optional<std::string> AlignmentCosts::metric_violation() const {
    using aligning::letter_name;
    const AlignmentCosts& cost = *this;
    const auto fact = [&](std::size_t from, std::size_t to) {
        return fmt::format("{} to {} costs {}", letter_name(from), letter_name(to), cost(from, to));
    };
    for (const std::size_t from : listed_) {
        for (const std::size_t to : listed_) {
            if ((cost(from, to) == 0) != (from == to)) return fact(from, to);
            if (cost(from, to) != cost(to, from)) return fact(from, to) + ", but " + fact(to, from);
            for (const std::size_t via : listed_) {
                const std::uint64_t detour = std::uint64_t{cost(from, via)} + cost(via, to);
                if (detour >= cost(from, to)) continue;
                return fmt::format("{}, but only {} by way of {}", fact(from, to), detour,
                                   letter_name(via));
            }
        }
    }
    return std::nullopt;
}

}  // namespace suffice
