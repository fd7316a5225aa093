#include <algorithm>

#include <suffice/error.hpp>
#include <suffice/scan.hpp>

#include "engine/api/scanner.hpp"
#include "engine/build/alphabet_choice.hpp"
#include "engine/text/document_reader.hpp"

namespace suffice {
namespace {

/// Holds back the start of the input until that shows the alphabet, and then passes all of it on.
class ScanSink final : public text::DocumentSink {
public:
    ScanSink(std::span<const std::string> patterns, const ScanOptions& options,
             const ScanHandler& on_hits)
        : patterns_(patterns), options_(options), on_hits_(on_hits) {
        if (options.alphabet) release();
    }

    void begin(std::string_view name, std::string_view /*description*/,
               InputFormat format) override {
        if (scanner_) return scanner_->begin(name);
        held_.push_back({std::string(name), {}});
        ++seen_.documents;
        seen_.sequence_records += format == InputFormat::fasta || format == InputFormat::fastq;
        count_held(name.size() + 1);
    }

    void append(std::string_view letters) override {
        if (scanner_) return scanner_->append(letters);
        held_.back().letters += letters;
        for (const unsigned char letter : letters) ++seen_.counts[letter];
        count_held(letters.size());
    }

    void end() override {}

    ScanSummary finish() {
        if (!scanner_) release();
        return scanner_->summary();
    }

private:
    struct HeldDocument {
        std::string name;
        std::string letters;
    };

    void count_held(std::size_t bytes) {
        constexpr std::size_t enough = 1 << 20;
        held_bytes_ += bytes;
        if (held_bytes_ >= enough) release();
    }

    void release() {
        scanner_.emplace(patterns_, building::choose_alphabet(seen_, options_.alphabet, {}),
                         options_, on_hits_);
        for (const HeldDocument& document : held_) {
            scanner_->begin(document.name);
            scanner_->append(document.letters);
        }
        held_.clear();
    }

    std::span<const std::string> patterns_;
    const ScanOptions& options_;
    const ScanHandler& on_hits_;
    std::vector<HeldDocument> held_;
    std::size_t held_bytes_ = 0;
    building::Census seen_;
    std::optional<Scanner> scanner_;
};

}  // namespace

ScanSummary scan(const std::filesystem::path& input, std::span<const std::string> patterns,
                 const ScanOptions& options, const ScanHandler& on_hits) {
    if (std::ranges::any_of(patterns, &std::string::empty))
        throw ArgumentError("a pattern is empty");
    ScanSink sink(patterns, options, on_hits);
    for (const auto& file : text::list_files({input}, options.input, options.on_warning)) {
        text::read_documents(file, options.input, sink, options.on_warning);
    }
    return sink.finish();
}

}  // namespace suffice
