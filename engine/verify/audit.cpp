#include "engine/verify/audit.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "engine/succinct/bits.hpp"

namespace suffice::verify {

std::uint64_t RawValues::operator[](std::uint64_t index) const {
    const std::uint64_t bit = index * section_.width;
    return succinct::load_word(section_.bytes.data() + bit / 8) >> bit % 8 &
           succinct::low_bits(section_.width);
}

RawValues Audit::values(std::string_view section) const {
    const auto sections = container_.sections();
    const auto found = std::ranges::find(sections, section, &format::Section::name);
    if (found == sections.end()) fail(section, "it is missing");
    return RawValues(*found);
}

void Audit::fail(std::string_view section, std::string_view cause) const {
    container_.throw_damaged(fmt::format("section {} is wrong, as {}", section, cause));
}

void Audit::fail_at(std::string_view section, std::string_view what, std::uint64_t place,
                    std::uint64_t stored, std::uint64_t right) const {
    fail(section, fmt::format("{} {} gives {} instead of {}", what, place, stored, right));
}

}  // namespace suffice::verify
