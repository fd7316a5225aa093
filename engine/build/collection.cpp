#include "engine/build/collection.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <string>
#include <utility>

#include <suffice/error.hpp>

namespace suffice::building {
namespace {

class Collector final : public text::DocumentSink {
public:
    void begin(std::string_view name, std::string_view description, InputFormat format) override {
        name_ = name;
        if (name.empty()) name_ = std::to_string(collection_.documents.count());
        description_ = description;
        collection_.sequence_records +=
            format == InputFormat::fasta || format == InputFormat::fastq;
    }

    void append(std::string_view letters) override {
        // Room that is never written takes no memory, and growing copies nothing.
        constexpr std::size_t step = std::size_t{16} << 20;
        if (const std::size_t size = size_ + letters.size(); size > collection_.letters.size()) {
            collection_.letters.resize((size + size / 8) / step * step + step);
        }
        std::ranges::copy(letters, collection_.letters.data() + size_);
        size_ += letters.size();
    }

    void end() override {
        collection_.documents.add(name_, description_, size_ - collection_.rows());
        append({"\0", 1});
    }

    Collection finish() && {
        collection_.letters.resize(size_);
        return std::move(collection_);
    }

private:
    Collection collection_;
    std::size_t size_ = 0;
    std::string name_;
    std::string description_;
};

LetterCounts count_letters(const Collection& collection) {
    // With one table, a run of one letter would wait for each increment in turn.
    std::array<LetterCounts, 4> lanes{};
    const auto letters = collection.letters.view();
    for (std::size_t at = 0; at < letters.size(); ++at) {
        ++lanes[at % lanes.size()][static_cast<std::uint8_t>(letters[at])];
    }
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
    warn(fmt::format(
        "duplicate names: {} {} the name of an earlier one, the first being '{}'; all "
        "are kept",
        duplicates, duplicates == 1 ? "document has" : "documents have", documents.name(first)));
}

[[noreturn]] void throw_nothing_to_index(const std::vector<text::InputFile>& files,
                                         std::uint64_t documents) {
    std::string place = files.front().path == "-" ? "standard input" : files.front().path.string();
    if (files.size() > 1) place += fmt::format(" and {} more", files.size() - 1);
    throw InputError(
        fmt::format("{}: nothing to index, as {}; check the input and its format", place,
                    documents == 0 ? "there is no document" : "every document is empty"));
}

}  // namespace

Collection read_collection(const std::vector<text::InputFile>& files, const InputOptions& options,
                           const WarningHandler& on_warning) {
    Collector collector;
    for (const auto& file : files) text::read_documents(file, options, collector, on_warning);
    Collection collection = std::move(collector).finish();
    if (collection.rows() == collection.documents.count()) {
        throw_nothing_to_index(files, collection.documents.count());
    }
    collection.counts = count_letters(collection);
    if (on_warning) warn_of_duplicate_names(collection.documents, on_warning);
    return collection;
}

}  // namespace suffice::building
