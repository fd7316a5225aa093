#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/scan.hpp>

#include "engine/classic/matcher.hpp"

namespace suffice {

/// Runs a matcher for each pattern and strand over documents that arrive in pieces.
class Scanner {
public:
    /// Throws ArgumentError. The handler must outlive the scanner.
    Scanner(std::span<const std::string> patterns, Alphabet alphabet, const ScanOptions& options,
            const ScanHandler& on_hits);

    /// Starts the next document. An empty name becomes its number.
    void begin(std::string_view name);
    void append(std::string_view letters);

    [[nodiscard]] ScanSummary summary() const;

private:
    struct Pattern {
        std::size_t length;
        std::vector<std::pair<Strand, std::unique_ptr<classic::Matcher>>> matchers;
    };

    void match_piece(std::size_t number);

    Alphabet alphabet_;
    const ScanHandler& on_hits_;
    std::vector<Pattern> patterns_;
    std::string name_;
    std::uint64_t documents_ = 0;
    std::uint64_t letters_ = 0;
    std::uint64_t offset_ = 0;  ///< Of the piece in its document.
    std::vector<text::Symbol> piece_;
    std::vector<std::size_t> ends_;
    std::vector<Hit> hits_;
};

}  // namespace suffice
