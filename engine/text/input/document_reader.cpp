#include "engine/text/document_reader.hpp"

#include <fmt/core.h>

#include <utility>

#include <suffice/error.hpp>

#include "engine/text/input/decompression.hpp"
#include "engine/text/input/encoding.hpp"
#include "engine/text/input/fasta_reader.hpp"
#include "engine/text/input/fastq_reader.hpp"
#include "engine/text/input/format_detection.hpp"
#include "engine/text/input/jsonl_reader.hpp"

namespace suffice::text {
namespace {

/// Cuts one decompressed file into documents.
class DocumentCutter {
public:
    DocumentCutter(const InputFile& file, const InputOptions& options, DocumentSink& sink,
                   const WarningHandler& on_warning)
        : file_(file), options_(options), sink_(sink), on_warning_(on_warning) {}

    void read(InputBuffer input) {
        const InputFormat format =
            options_.format == InputFormat::automatic ? choose_format(input) : options_.format;
        if (format == InputFormat::text) return read_text(input);
        const bool sequences = format == InputFormat::fasta || format == InputFormat::fastq;
        LineReader lines(std::move(input),
                         sequences ? LoneReturn::ends_line : LoneReturn::is_letter, on_warning_);
        if (format == InputFormat::fasta) return read_fasta(lines);
        if (format == InputFormat::fastq) return read_fastq(lines);
        if (format == InputFormat::lines) return read_lines(lines);
        read_jsonl(lines, file_.path.string(), options_, sink_);
    }

private:
    InputFormat choose_format(InputBuffer& input) const {
        const FormatGuess guess = detect_format(input);
        if (guess.confidence == Confidence::sure) return guess.format;
        if (guess.confidence == Confidence::likely && !file_.found_in_folder) return guess.format;
        const std::string_view name = guess.format == InputFormat::fasta ? "FASTA" : "FASTQ";
        const std::string doubt = fmt::format(
            "{}: line {}: cannot tell whether this is plain text or {}, perhaps damaged",
            input.name(), guess.line, name);
        if (!file_.found_in_folder) {
            throw InputError(
                fmt::format("{}; say which with --input-format text or --input-format {}", doubt,
                            lower_case(name)));
        }
        if (on_warning_) on_warning_(doubt + "; indexed as plain text (see --input-format)");
        return InputFormat::text;
    }

    void read_text(InputBuffer& input) {
        const Encoding encoding = detect_encoding(input.peek(512));
        if (encoding.unit_size > 1 && on_warning_) {
            on_warning_(
                fmt::format("{}: looks like UTF-{} and is indexed as it is, so UTF-8 "
                            "patterns will not match; convert it with iconv",
                            input.name(), 8 * encoding.unit_size));
        }
        sink_.begin(file_.path.native(), {}, InputFormat::text);
        while (!input.peek(1).empty()) {
            sink_.append(input.window());
            input.consume(input.window().size());
        }
        sink_.end();
    }

    void read_fasta(LineReader& lines) {
        constexpr std::size_t batch = std::size_t{32} << 10;
        FastaReader reader(lines);
        std::string letters;
        while (const auto title = reader.next_record()) {
            sink_.begin(title->name, title->description, InputFormat::fasta);
            for (bool more = true; more; letters.clear()) {
                more = reader.read_letters(letters, batch);
                if (!letters.empty()) sink_.append(letters);
            }
            sink_.end();
        }
    }

    void read_fastq(LineReader& lines) {
        FastqReader reader(lines);
        std::string letters;
        std::string qualities;
        while (const auto title = reader.next_record(letters, qualities)) {
            sink_.begin(title->name, title->description, InputFormat::fastq);
            if (!letters.empty()) sink_.append(letters);
            sink_.end();
        }
    }

    void read_lines(LineReader& lines) {
        while (const auto line = lines.next()) {
            sink_.begin(fmt::format("{}:{}", file_.path.native(), lines.number()), {},
                        InputFormat::lines);
            if (!line->empty()) sink_.append(*line);
            sink_.end();
        }
    }

    const InputFile& file_;
    const InputOptions& options_;
    DocumentSink& sink_;
    const WarningHandler& on_warning_;
};

/// In a folder, a file that fails to unpack from the start may only begin like an archive. One
/// that is also named like an archive is a damaged one.
InputBuffer open_document_file(const InputFile& file, const WarningHandler& on_warning) {
    InputBuffer input = decompress(InputBuffer::open(file.path));
    if (!file.found_in_folder || has_compressed_extension(file.path)) return input;
    try {
        input.peek(1);
        return input;
    } catch (const InputError&) {
        if (on_warning) {
            on_warning(input.name() + ": begins like compressed data but is none; read as it is");
        }
        return InputBuffer::open(file.path);
    }
}

}  // namespace

void read_documents(const InputFile& file, const InputOptions& options, DocumentSink& sink,
                    const WarningHandler& on_warning) {
    DocumentCutter(file, options, sink, on_warning).read(open_document_file(file, on_warning));
}

void read_documents(InputBuffer input, const InputOptions& options, DocumentSink& sink,
                    const WarningHandler& on_warning) {
    const InputFile file{input.name()};
    DocumentCutter(file, options, sink, on_warning).read(decompress(std::move(input)));
}

}  // namespace suffice::text
