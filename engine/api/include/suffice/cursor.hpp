#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include <suffice/search_types.hpp>

namespace suffice {

struct Extension;

/// The forward-strand occurrences of a string that grows at either end. A small immutable value
/// that keeps its index open; get the first from Index::cursor(). In a compact index each step to
/// the right searches the whole string again: where there is a choice, grow it leftwards.
class Cursor {
public:
    /// The occurrences of `letter` + string. A letter that matches nothing leaves none.
    [[nodiscard]] Cursor extend_left(char letter) const;
    /// The occurrences of string + `letter`.
    [[nodiscard]] Cursor extend_right(char letter) const;

    /// Every letter that precedes an occurrence and can be matched, in alphabetical order.
    [[nodiscard]] std::vector<Extension> left_extensions() const;
    /// Every letter that follows an occurrence and can be matched, in alphabetical order.
    [[nodiscard]] std::vector<Extension> right_extensions() const;

    /// The string's length.
    [[nodiscard]] std::uint64_t length() const;
    /// The number of occurrences. The empty string occurs at each letter and each document's end.
    [[nodiscard]] std::uint64_t count() const;
    /// The occurrences, by document and start.
    [[nodiscard]] std::vector<Hit> locate() const;

private:
    friend class Index;
    struct State;
    explicit Cursor(std::shared_ptr<const State> state);

    std::shared_ptr<const State> state_;
};

struct Extension {
    char letter;  ///< In upper case for dna and protein.
    Cursor cursor;
};

}  // namespace suffice
