#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/text/alphabet.hpp"
#include "engine/text/packed_dna.hpp"

namespace suffice::text {

/// A view of text in the form that comparisons read. Dna is packed; protein and bytes are their
/// letters, with a zero for each terminator.
class Letters {
public:
    explicit Letters(Alphabet alphabet) : alphabet_(alphabet) {}

    [[nodiscard]] Alphabet alphabet() const { return alphabet_; }
    /// Only for dna.
    [[nodiscard]] const PackedDna& dna() const { return dna_; }
    /// Only for protein and bytes.
    [[nodiscard]] std::string_view letters() const { return letters_; }

    /// Fills `symbols` with those from `start` on, which lie in one document unless it is dna.
    void read_in_document(Position start, std::span<Symbol> symbols) const;

    /// Only for protein and bytes: bits 0 and 1 of the 64 letters from `start` on, all in the text.
    [[nodiscard]] BaseWord low_bits(Position start) const {
        const auto* const bytes = reinterpret_cast<const std::uint8_t*>(letters_.data() + start);
        return {succinct::gather_bit(bytes, 0), succinct::gather_bit(bytes, 1)};
    }

    /// Fetches the 64 symbols from `start` on: for dna, their bases.
    void prefetch(Position start) const {
        if (alphabet_ == Alphabet::dna) return dna_.prefetch_bases(start);
        succinct::prefetch(letters_.data(), start);
        succinct::prefetch(letters_.data(), start + 63);
    }
    /// Fetches all that comparing a read's worth of letters takes.
    void prefetch_span(Position start) const {
        prefetch(start);
        if (alphabet_ != Alphabet::dna) return;
        dna_.prefetch_bases(start + 64);
        dna_.prefetch_unknowns(start);
        dna_.prefetch_unknowns(start + 128);
    }

protected:
    void show(const PackedDna& dna) { dna_ = dna; }
    void show(std::string_view letters) { letters_ = letters; }

private:
    Alphabet alphabet_;
    PackedDna dna_;
    std::string_view letters_;
};

/// Letters in memory: a stretch of a text that is not stored as such.
class LetterBuffer : public Letters {
public:
    using Letters::Letters;
    LetterBuffer(const LetterBuffer&) = delete;
    LetterBuffer& operator=(const LetterBuffer&) = delete;

    void assign(std::span<const Symbol> symbols);

private:
    std::vector<BaseWord> bases_;
    std::vector<std::uint64_t> unknowns_;
    std::string bytes_;
};

}  // namespace suffice::text
