#pragma once

#include <cstdint>
#include <span>

#include "engine/build/coding.hpp"
#include "engine/build/collection.hpp"

namespace suffice::building {

enum class Direction : std::uint8_t {
    forward,
    reverse,  ///< The documents keep their order and their terminators; each reads backwards.
};

/// A collection seen as codes, in one direction. Many threads may read at once.
class CodedText {
public:
    /// Both must outlive this view.
    CodedText(const Collection& collection, const Coding& coding, Direction direction)
        : collection_(collection), coding_(coding), direction_(direction) {}

    [[nodiscard]] text::Position size() const { return collection_.rows(); }
    [[nodiscard]] std::size_t code_count() const { return coding_.code_count(); }
    /// As DocumentList::starts().
    [[nodiscard]] std::span<const text::Position> starts() const {
        return collection_.documents.starts();
    }

    /// Code is std::uint8_t or std::uint16_t.
    template <typename Code>
    void read(text::Position first, std::span<Code> codes) const;

    /// Costs a read of the disk.
    [[nodiscard]] std::uint16_t operator[](text::Position position) const {
        std::uint16_t code = 0;
        read(position, std::span(&code, 1));
        return code;
    }

private:
    using Start = std::span<const text::Position>::iterator;

    void read_reversed(text::Position first, std::span<char> letters, Start next) const;

    const Collection& collection_;
    const Coding& coding_;
    Direction direction_;
};

}  // namespace suffice::building
