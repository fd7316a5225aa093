#include "tools/cli/query/query_source.hpp"

#include <fmt/core.h>

#include <cctype>
#include <charconv>

#include <suffice/error.hpp>

#include "tools/cli/output/escape.hpp"
#include "tools/cli/output/messages.hpp"
#include "tools/cli/query/query_options.hpp"

namespace suffice::cli {
namespace {

std::string bytes_of_hex_pattern(const std::string& pattern) {
    std::string bytes;
    std::size_t at = 0;
    while ((at = pattern.find_first_not_of(" \t,:", at)) != std::string::npos) {
        const std::string pair = pattern.substr(at, 2);
        at += pair.size();
        if (pair == "0x" || pair == "0X" || pair == "\\x") continue;
        unsigned char byte = 0;
        if (std::from_chars(pair.data(), pair.data() + pair.size(), byte, 16).ptr - pair.data() !=
            2) {
            throw ArgumentError(fmt::format("{} is not hexadecimal; write each byte as two digits",
                                            quoted_name(pattern)));
        }
        bytes += static_cast<char>(byte);
    }
    return bytes;
}

}  // namespace

std::string pattern_letters(const std::string& pattern, Alphabet alphabet, bool hex) {
    if (hex) return bytes_of_hex_pattern(pattern);
    if (alphabet == Alphabet::bytes) return pattern;
    std::string letters;
    for (const unsigned char letter : pattern) {
        if (std::isspace(letter) != 0) continue;
        if (std::isalpha(letter) == 0 && letter != '*' && (letter != '-' || pattern == "-")) {
            throw ArgumentError(
                fmt::format("{} is not a sequence; to read queries from a file, put -q before it",
                            quoted_name(pattern)));
        }
        letters += static_cast<char>(letter);
    }
    return letters;
}

QuerySource::QuerySource(const Arguments& arguments, Alphabet alphabet)
    : hex_(arguments.has(hex_option)) {
    for (const std::string& pattern : arguments.texts(patterns_option)) {
        patterns_.push_back({.name = pattern, .letters = pattern_letters(pattern, alphabet, hex_)});
    }
    if (!arguments.has(queries_option)) return;
    const auto format = arguments.choice<QueryFormat>(query_format_option);
    reader_.emplace(arguments.text(queries_option),
                    QueryFileOptions{.alphabet = alphabet,
                                     .hex = hex_,
                                     .on_warning = warn,
                                     .format = format.value_or(QueryFormat::automatic)});
    format_ = reader_->format();
}

QuerySource::QuerySource(const Arguments& arguments, QueryFormat format)
    : hex_(arguments.has(hex_option)), format_(format) {}

bool QuerySource::next(Query& query) {
    if (taken_ < patterns_.size()) {
        query = patterns_[taken_++];
        return true;
    }
    if (reader_ && !reader_->next(query)) reader_.reset();
    return reader_.has_value();
}

void QuerySource::append_as_given(Buffer& out, const Query& query) const {
    if (format_ == QueryFormat::fasta) out.append('>');
    if (format_ == QueryFormat::fastq) out.append('@');
    out.append(query.name);
    if (!query.description.empty()) out.append(' ');
    out.append(query.description);
    out.append(format_ == QueryFormat::table ? '\t' : '\n');
    if (format_ == QueryFormat::lines) return;
    if (hex_) {
        for (const char byte : query.letters) append_hex(out, byte);
    } else {
        out.append(query.letters);
    }
    if (format_ == QueryFormat::fastq) {
        out.append("\n+\n");
        out.append(query.qualities);
        // A pattern from the command line has no qualities.
        out.append(std::string(query.letters.size() - query.qualities.size(), 'I'));
    }
    out.append('\n');
}

}  // namespace suffice::cli
