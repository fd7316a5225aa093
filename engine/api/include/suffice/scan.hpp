#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/input.hpp>
#include <suffice/search_types.hpp>

namespace suffice {

enum class ScanMethod : std::uint8_t { kmp, naive };

struct ScanOptions {
    std::optional<Alphabet> alphabet{};  ///< Detected from the first million letters unless given.
    InputOptions input{};
    Strands strands = Strands::both;
    ScanMethod method = ScanMethod::kmp;
    WarningHandler on_warning{};
};

struct ScanSummary {
    Alphabet alphabet = Alphabet::bytes;
    std::uint64_t letters = 0;
    /// For each pattern, how often one of its letters was compared with the text, on all strands.
    std::vector<std::uint64_t> comparisons;
};

/// Receives some hits of one pattern in the named document. Each pattern's hits come by document,
/// start and strand; calls for different patterns are interleaved. The views die with the call.
using ScanHandler =
    std::function<void(std::size_t pattern, std::string_view document, std::span<const Hit> hits)>;

/// Finds the exact hits that an index of `input` would give, in one pass and without an index.
/// Reads what build() reads. Throws ArgumentError, InputError or IoError.
ScanSummary scan(const std::filesystem::path& input, std::span<const std::string> patterns,
                 const ScanOptions& options, const ScanHandler& on_hits);

}  // namespace suffice
