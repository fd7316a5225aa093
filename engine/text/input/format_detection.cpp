#include "engine/text/input/format_detection.hpp"

#include <array>
#include <filesystem>

#include <suffice/error.hpp>

#include "engine/text/input/decompression.hpp"
#include "engine/text/input/line_reader.hpp"
#include "engine/text/input/sequence_line.hpp"

namespace suffice::text {
namespace {

constexpr std::size_t sample_length = std::size_t{256} << 10;
constexpr std::size_t telling_length = 200;  // The start of a line tells as much as all of it.

/// The start of a file, without its blank and comment lines.
class Sample {
public:
    Sample(std::string_view bytes, const std::string& name)
        : lines_(InputBuffer::from_memory(name, bytes), LoneReturn::ends_line) {}

    /// Empty at the end.
    std::string_view next() {
        while (const auto line = lines_.next()) {
            if (const std::string_view text = trim(*line); !is_blank_or_comment(text)) return text;
        }
        return {};
    }
    [[nodiscard]] std::uint64_t number() const { return lines_.number(); }

private:
    LineReader lines_;
};

InputFormat format_by_extension(const std::string& name) {
    std::filesystem::path path = lower_case(name);
    if (has_compressed_extension(path)) path = path.stem();
    const std::string extension = path.extension();
    if (is_listed(extension, ".fa .fasta .fna .faa .fas .fsa .ffn")) return InputFormat::fasta;
    if (is_listed(extension, ".fq .fastq")) return InputFormat::fastq;
    return InputFormat::text;
}

/// Weighs the lines of a sample, in bytes, for and against its being FASTA.
class FastaEvidence {
public:
    void add(std::string_view line, std::uint64_t number) {
        if (line.front() == '>') {
            ++headers_;
            if (line.size() > 1 && is_one_of(line[1], " \t>")) ++quotations_;
            wordy_header_ = wordy_header_ || line.find(' ') != std::string_view::npos;
            return;
        }
        const LineKind kind = classify_line(line.substr(0, telling_length));
        const bool sequence = is_sequence(kind) || kind == LineKind::damaged;
        if (headers_ == 0) ++lines_above_;
        if (headers_ == 0 && !sequence) {
            text_above_ += line.size();
        } else {
            bytes_.at(static_cast<std::size_t>(kind)) += line.size();
        }
        const bool odd = headers_ == 0 || kind == LineKind::prose || kind == LineKind::damaged;
        if (odd && first_odd_line_ == 0) first_odd_line_ = number;
    }

    /// Spares the rest of the sample, for most texts and most sequence files.
    [[nodiscard]] bool is_settled() const {
        if (headers_ == 0) return text_above_ > 2048 + sequence_bytes();
        return first_odd_line_ == 0 && sequence_bytes() > sample_length / 8;
    }

    [[nodiscard]] FormatGuess judge() const {
        if (headers_ == 0) return {};
        const std::size_t sequence = sequence_bytes();
        const std::size_t prose = bytes(LineKind::prose);
        if (sequence == 0) return judge_without_sequence();
        if (prose + text_above_ > 2 * sequence) return {};
        if (prose > 0) return fasta(Confidence::doubtful);
        if (lines_above_ > 0) {
            const bool titled = lines_above_ == 1 && sequence > 2 * text_above_;
            return fasta(titled ? Confidence::likely : Confidence::doubtful);
        }
        // "> Is it ready?", "NO".
        if (quotations_ > 0 && bytes(LineKind::bases) == 0 && sequence < 20) {
            return fasta(Confidence::doubtful);
        }
        const bool clean = bytes(LineKind::damaged) == 0 && sequence > bytes(LineKind::word);
        return fasta(clean ? Confidence::sure : Confidence::likely);
    }

private:
    [[nodiscard]] FormatGuess judge_without_sequence() const {
        if (lines_above_ > 0 || quotations_ > 0) return {};
        if (bytes(LineKind::prose) + bytes(LineKind::numbers) > 0) {
            return wordy_header_ ? FormatGuess{} : fasta(Confidence::doubtful);
        }
        return fasta(wordy_header_ ? Confidence::doubtful : Confidence::likely);
    }
    [[nodiscard]] FormatGuess fasta(Confidence confidence) const {
        return {InputFormat::fasta, confidence, std::max<std::uint64_t>(first_odd_line_, 1)};
    }
    [[nodiscard]] std::size_t bytes(LineKind kind) const {
        return bytes_.at(static_cast<std::size_t>(kind));
    }
    [[nodiscard]] std::size_t sequence_bytes() const {
        return bytes(LineKind::bases) + bytes(LineKind::residues) + bytes(LineKind::damaged);
    }

    std::array<std::size_t, static_cast<std::size_t>(LineKind::prose) + 1> bytes_{};
    std::size_t headers_ = 0;
    std::size_t quotations_ = 0;  // Headers that begin as quoted mail or Markdown does.
    bool wordy_header_ = false;
    std::size_t lines_above_ = 0;  // Those above the first header.
    std::size_t text_above_ = 0;
    std::uint64_t first_odd_line_ = 0;
};

FormatGuess guess_fasta(Sample sample) {
    FastaEvidence evidence;
    for (auto line = sample.next(); !line.empty() && !evidence.is_settled(); line = sample.next()) {
        evidence.add(line, sample.number());
    }
    return evidence.judge();
}

/// Judges the record whose `@` line, `header`, was just read.
FormatGuess guess_fastq_record(Sample& sample, const std::string& header) {
    constexpr std::size_t read_length = 12;  // Bases in a row that no text has by chance.
    constexpr std::size_t fills_sample = sample_length / 8;
    std::size_t bases = 0;
    std::size_t sequence = 0;
    std::string_view line = sample.next();
    for (; !line.empty() && line.front() != '+'; line = sample.next()) {
        const LineKind kind = classify_line(line);
        if (kind == LineKind::prose || kind == LineKind::numbers) break;
        if (kind == LineKind::bases || kind == LineKind::damaged) bases += line.size();
        if (is_sequence(kind)) sequence += line.size();
    }
    const bool separated = line.starts_with('+') && header.substr(1).starts_with(line.substr(1));
    if (separated || (line.empty() && bases >= fills_sample)) {
        return {InputFormat::fastq, sequence > 0 ? Confidence::sure : Confidence::likely};
    }
    const bool damaged = bases >= read_length || (bases > 0 && line.starts_with('+'));
    if (damaged) return {InputFormat::fastq, Confidence::doubtful, sample.number()};
    return {};
}

/// Also looks a few lines down, for a file that lost the start of its first record.
FormatGuess guess_fastq(Sample sample) {
    constexpr int lines_of_record = 4;
    for (int skipped = 0; skipped <= lines_of_record; ++skipped) {
        const std::string_view line = sample.next();
        if (!line.starts_with('@') || line.starts_with("@@")) continue;  // The latter is a diff.
        const FormatGuess guess = guess_fastq_record(sample, std::string(line));
        if (guess.format != InputFormat::fastq) continue;
        return skipped == 0 ? guess : FormatGuess{InputFormat::fastq, Confidence::doubtful};
    }
    return {};
}

FormatGuess guess_format(std::string_view bytes, const std::string& name) {
    const InputFormat named = format_by_extension(name);
    const std::string first(Sample(bytes, name).next().substr(0, 1));
    FormatGuess guess = first == ">" ? FormatGuess{} : guess_fastq(Sample(bytes, name));
    if (guess.format == InputFormat::text) guess = guess_fasta(Sample(bytes, name));
    if (named == InputFormat::text || first.empty()) return guess;

    // With the name and the first mark of a sequence file, it is one: its reader names any fault.
    const bool reads_as_text = guess.format == InputFormat::text;
    if (first == ">" || first == "@") {
        return {first == ">" ? InputFormat::fasta : InputFormat::fastq,
                reads_as_text ? Confidence::likely : Confidence::sure};
    }
    return reads_as_text ? FormatGuess{named, Confidence::doubtful} : guess;
}

}  // namespace

FormatGuess detect_format(InputBuffer& input) {
    const std::string_view bytes = input.peek(sample_length);
    // Should the sample end within a character of UTF-16, a shorter one does not.
    for (const std::size_t length : {bytes.size(), (bytes.size() - 1) & ~std::size_t{1}}) {
        try {
            return guess_format(bytes.substr(0, length), input.name());
        } catch (const InputError&) {
            continue;
        }
    }
    return {};  // Binary data that only begins like UTF-16.
}

}  // namespace suffice::text
