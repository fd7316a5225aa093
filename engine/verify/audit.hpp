#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "format/container.hpp"

namespace suffice::verify {

/// A section's integers as the file has them. The views bound what they read, which hides damage.
class RawValues {
public:
    explicit RawValues(const format::Section& section) : section_(section) {}

    [[nodiscard]] std::uint64_t size() const { return section_.count; }
    /// index < size(), in a section that a view has accepted as bytes or a packed array.
    [[nodiscard]] std::uint64_t operator[](std::uint64_t index) const;

private:
    const format::Section& section_;
};

/// Reads sections for the checks of this folder, and words their verdicts as CorruptIndexErrors.
class Audit {
public:
    explicit Audit(const format::Container& container) : container_(container) {}

    [[nodiscard]] bool has(std::string_view section) const { return container_.has(section); }
    /// The sections that hold the text's symbols, for a verdict.
    [[nodiscard]] std::string text_sections() const {
        if (!has("text")) {
            return "metadata or bwt.blocks or bwt.plain or bwt.coded or sampled or sampled.buckets "
                   "or samples or terminators";
        }
        return has("text.unknown") ? "text or text.unknown" : "text";
    }
    [[nodiscard]] RawValues values(std::string_view section) const;

    [[noreturn]] void fail(std::string_view section, std::string_view cause) const;

    /// `what` and `place` say which value it is: "row", 12.
    void expect(std::string_view section, std::string_view what, std::uint64_t place,
                std::uint64_t stored, std::uint64_t right) const {
        if (stored != right) fail_at(section, what, place, stored, right);
    }

private:
    [[noreturn]] void fail_at(std::string_view section, std::string_view what, std::uint64_t place,
                              std::uint64_t stored, std::uint64_t right) const;

    const format::Container& container_;
};

}  // namespace suffice::verify
