#include "engine/build/collection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include <suffice/error.hpp>

namespace suffice::building {
namespace {

/// Keeps within the budget without knowing how much is to come. Letters go to disk once they take a
/// sixteenth of it. If the list of documents outgrows the rest, all that follows is only counted.
class Collector final : public text::DocumentSink {
public:
    Collector(const Budget& budget, std::uint64_t held_bytes)
        : budget_(budget), held_bytes_(held_bytes) {}

    void begin(std::string_view name, std::string_view description, InputFormat format) override {
        name_ = name;
        if (name.empty()) name_ = std::to_string(documents_);
        description_ = description;
        collection_.sequence_records +=
            format == InputFormat::fasta || format == InputFormat::fastq;
    }

    void append(std::string_view letters) override {
        rows_ += letters.size();
        if (!fits()) return;
        if (rows_ > budget_.memory() / 16) collection_.letters.spill(budget_.temp_dir());
        collection_.letters.append(letters);
    }

    void end() override {
        ++documents_;
        list_bytes_ += text::DocumentList::bytes_for(name_, description_);
        if (fits()) collection_.documents.add(name_, description_, rows_ - collection_.rows());
        append({"\0", 1});
    }

    Collection finish() && {
        if (!fits()) {
            // Enough for the semi-external strategy too.
            const std::uint64_t later = list_bytes_ + 2 * rows_ + (std::uint64_t{12} << 20);
            budget_.refuse(fmt::format("indexing {} symbols in {} {}", rows_, documents_,
                                       documents_ == 1 ? "document" : "documents"),
                           std::max(needed(), later), "");
        }
        collection_.letters.finish();
        return std::move(collection_);
    }

private:
    /// A list that grows is held twice for a moment.
    [[nodiscard]] std::uint64_t needed() const { return (held_bytes_ + 2 * list_bytes_) / 15 * 16; }
    [[nodiscard]] bool fits() const { return needed() < budget_.memory(); }

    const Budget& budget_;
    std::uint64_t held_bytes_;
    Collection collection_;
    std::uint64_t rows_ = 0;
    std::uint64_t documents_ = 0;
    std::uint64_t list_bytes_ = 0;
    std::string name_;
    std::string description_;
};

LetterCounts count_letters(const Collection& collection) {
    // With one table, a run of one letter would wait for each increment in turn.
    std::array<LetterCounts, 4> lanes{};
    collection.letters.for_each_piece([&](text::Position, std::string_view letters) {
        for (std::size_t at = 0; at < letters.size(); ++at) {
            ++lanes[at % lanes.size()][static_cast<std::uint8_t>(letters[at])];
        }
    });
    LetterCounts counts{};
    for (const LetterCounts& lane : lanes) {
        std::ranges::transform(counts, lane, counts.begin(), std::plus());
    }
    counts[0] -= collection.documents.count();
    return counts;
}

void warn_of_duplicate_names(const text::DocumentList& documents, const WarningHandler& warn) {
    using Key = std::pair<std::size_t, std::uint64_t>;  // the name's hash, the document
    std::vector<Key> keys(documents.count());
    for (std::uint64_t document = 0; document < keys.size(); ++document) {
        keys[document] = {std::hash<std::string_view>()(documents.name(document)), document};
    }
    std::ranges::sort(keys);
    std::uint64_t duplicates = 0;
    std::uint64_t first = std::numeric_limits<std::uint64_t>::max();
    for (std::size_t at = 1; at < keys.size(); ++at) {
        const auto [hash, document] = keys[at];
        if (hash != keys[at - 1].first) continue;
        if (documents.name(document) != documents.name(keys[at - 1].second)) continue;
        ++duplicates;
        first = std::min(first, document);
    }
    if (duplicates == 0) return;
    warn(duplicate_names_warning(duplicates, documents.name(first)));
}

}  // namespace

std::string duplicate_names_warning(std::uint64_t duplicates, std::string_view first) {
    return fmt::format(
        "duplicate names: {} {} the name of an earlier one, the first being '{}'; all are kept",
        duplicates, duplicates == 1 ? "document has" : "documents have", first);
}

void throw_nothing_to_index(std::string_view source, std::uint64_t documents) {
    throw InputError(
        fmt::format("{}: nothing to index, as {}; check the input and its format", source,
                    documents == 0 ? "there is no document" : "every document is empty"));
}

Collection read_collection(DocumentSource source, const Budget& budget,
                           const WarningHandler& on_warning) {
    Collector collector(budget, source.held_bytes);
    std::exchange(source.read, {})(collector);
    Collection collection = std::move(collector).finish();
    if (collection.rows() == collection.documents.count()) {
        throw_nothing_to_index(source.name, collection.documents.count());
    }
    collection.counts = count_letters(collection);
    if (on_warning) warn_of_duplicate_names(collection.documents, on_warning);
    return collection;
}

}  // namespace suffice::building
