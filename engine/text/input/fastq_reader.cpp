#include "engine/text/input/fastq_reader.hpp"

#include <fmt/core.h>

namespace suffice::text {
namespace {

[[noreturn]] void refuse_cut_record(const LineReader& lines, const char* awaited) {
    lines.fail(fmt::format("the FASTQ record is cut off before {}; copy or download the file again",
                           awaited));
}

}  // namespace

std::optional<Title> FastqReader::next_record(std::string& letters, std::string& qualities) {
    std::string_view header;
    while (is_blank_or_comment(header)) {
        const auto line = lines_.next();
        if (!line) return std::nullopt;
        header = trim(*line);
    }
    if (header.front() != '@') {
        lines_.fail(
            fmt::format("a FASTQ record must begin with '@', not {}; correct this record "
                        "or the one above, or name the file's true format",
                        describe_byte(header.front())));
    }
    title_ = trim(header.substr(1));
    const Title title = split_title(title_, lines_);
    read_letters(title, letters);
    read_qualities(letters.size(), qualities);
    return title;
}

inline std::string_view FastqReader::next_line(const char* awaited) {
    const auto line = lines_.next();
    if (!line) refuse_cut_record(lines_, awaited);
    return *line;
}

void FastqReader::read_letters(const Title& title, std::string& letters) {
    letters.clear();
    while (true) {
        const std::string_view whole = next_line("its '+' line");
        const std::string_view line = body_ == RecordBody::verbatim ? whole : trim(whole);
        if (line.starts_with('+')) {
            const std::string_view repeated = trim(line.substr(1));
            if (repeated.empty() || repeated == title_ || repeated == title.name) return;
            lines_.fail("the title after '+' differs from that after '@'; correct or remove it");
        }
        if (body_ == RecordBody::verbatim) {
            letters += line;
        } else if (line.starts_with('@')) {
            lines_.fail(
                "a FASTQ record begins before the last has its qualities; correct that one");
        } else {
            append_sequence(line, letters, lines_);
        }
    }
}

void FastqReader::read_qualities(std::size_t count, std::string& qualities) {
    qualities.clear();
    while (qualities.size() < count) {
        const std::string_view line = trim(next_line("the end of its qualities"));
        if (qualities.size() + line.size() > count) {
            // A line that begins with '@' and does not fit is most likely the next header.
            const bool too_few = line.front() == '@' && !qualities.empty();
            lines_.fail(fmt::format(
                "the FASTQ record {}has {} letters but {} qualities; correct it",
                too_few ? "above " : "", count, qualities.size() + (too_few ? 0 : line.size())));
        }
        if (!all_visible(line)) {
            const char stray = *std::find_if_not(line.begin(), line.end(), is_visible);
            lines_.fail(describe_byte(stray) + " is no quality ('!' to '~'); correct the record");
        }
        qualities += line;
    }
}

}  // namespace suffice::text
