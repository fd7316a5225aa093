#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>

#include "engine/verify/checks.hpp"

namespace suffice::verify {
namespace {

/// The values run from 0 to `last`, and each is at least `step` above the one before.
void check_offsets(const Audit& audit, std::string_view section, std::uint64_t step,
                   std::uint64_t last) {
    const RawValues offsets = audit.values(section);
    audit.expect(section, "entry", 0, offsets[0], 0);
    for (std::uint64_t at = 1; at < offsets.size(); ++at) {
        if (offsets[at] < offsets[at - 1] + step) {
            audit.fail(section, fmt::format("entry {} is out of order", at));
        }
    }
    audit.expect(section, "entry", offsets.size() - 1, offsets[offsets.size() - 1], last);
}

void check_terminators(const Audit& audit, const text::StoredText& stored, Symbols symbols) {
    for (std::uint64_t document = 0; document < stored.documents().count(); ++document) {
        const text::Extent extent = stored.documents().extent(document);
        const auto end = std::find(symbols.begin() + extent.start, symbols.end(), text::terminator);
        if (static_cast<text::Position>(end - symbols.begin()) != extent.end) {
            audit.fail(audit.text_sections() + " or documents.starts",
                       fmt::format("they disagree on where document {} ends", document));
        }
    }
    if (!stored.has_letters()) return;
    std::array<text::Symbol, 64> beyond;
    stored.read(stored.size(), beyond);
    if (std::ranges::max(beyond) != text::terminator) {
        audit.fail(audit.text_sections(), "it goes on past its end");
    }
}

/// Whatever extract() gives must stand for the symbols that search sees.
void check_spelling(const Audit& audit, const text::StoredText& stored, Symbols symbols) {
    const RawValues changes = audit.values("spelling.changes");
    for (std::uint64_t at = 0; at < changes.size(); ++at) {
        if (changes[at] >= symbols.size() || (at > 0 && changes[at] <= changes[at - 1])) {
            audit.fail("spelling.changes", fmt::format("entry {} is out of order", at));
        }
    }
    constexpr std::uint64_t piece = 1 << 16;
    std::string letters;
    const text::SymbolTable& symbol_of = text::symbols_of(stored.alphabet());
    for (std::uint64_t document = 0; document < stored.documents().count(); ++document) {
        const text::Extent extent = stored.documents().extent(document);
        for (text::Position at = extent.start; at < extent.end;) {
            letters.resize(std::min(piece, extent.end - at));
            stored.spell(at, symbols.subspan(at, letters.size()), letters.data());
            for (const char letter : letters) {
                audit.expect("spelling.styles", "the symbol at position", at, symbol_of[letter],
                             symbols[at]);
                ++at;
            }
        }
    }
}

}  // namespace

void check_documents(const Audit& audit, const text::Documents& documents, std::uint64_t size) {
    const RawValues starts = audit.values("documents.starts");
    audit.expect("documents.starts or metadata", "entry", starts.size() - 1,
                 starts[starts.size() - 1], size);
    check_offsets(audit, "documents.starts", 1, size);
    check_offsets(audit, "documents.label_starts", 0, audit.values("documents.labels").size());
    for (std::uint64_t document = 0; document < documents.count(); ++document) {
        const text::Extent extent = documents.extent(document);
        for (text::Position at = extent.start; at <= extent.end; ++at) {
            audit.expect("documents.buckets or documents.starts", "the document at position", at,
                         documents.extent_at(at).document, document);
        }
    }
}

sort::LargeArray<text::Symbol> checked_text(const Audit& audit, const text::StoredText& stored,
                                            const fm::FmIndex& index) {
    sort::LargeArray<text::Symbol> symbols(stored.size());
    stored.has_letters() ? stored.read(0, symbols.span())
                         : read_compact_text(audit, index, symbols.span());
    check_terminators(audit, stored, symbols.view());
    if (audit.has("spelling.changes")) check_spelling(audit, stored, symbols.view());
    return symbols;
}

}  // namespace suffice::verify
