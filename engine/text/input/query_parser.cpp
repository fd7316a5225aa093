#include "engine/text/input/query_parser.hpp"

#include <utility>

#include "engine/text/input/decompression.hpp"

namespace suffice::text {
namespace {

RecordBody record_body(PatternSyntax syntax) {
    return is_biological(syntax) ? RecordBody::sequence : RecordBody::verbatim;
}

bool starts_fasta(std::string_view first, LineReader& lines, PatternSyntax syntax) {
    return trim(first).starts_with('>') ||
           (is_title(first, syntax) && lines.look_ahead(2).back().starts_with('>'));
}

}  // namespace

QueryParser::QueryParser(InputBuffer input, const QueryFileOptions& options)
    : syntax_(pattern_syntax(options)),
      format_(options.format),
      lines_(decompress(std::move(input)),
             syntax_ == PatternSyntax::bytes ? LoneReturn::is_letter : LoneReturn::ends_line,
             options.on_warning),
      fasta_(lines_, record_body(syntax_)),
      fastq_(lines_, record_body(syntax_)) {
    start();
}

QueryFormat QueryParser::format() const {
    if (table_) return QueryFormat::table;
    return format_ == QueryFormat::automatic ? QueryFormat::lines : format_;
}

bool QueryParser::next(Query& query) {
    query.qualities.clear();
    query.description.clear();
    bool found = false;
    if (table_) {
        found = table_->next(query);
    } else if (format_ == QueryFormat::fasta) {
        found = next_fasta(query);
    } else if (format_ == QueryFormat::fastq) {
        found = next_fastq(query);
    } else {
        found = next_line(query);
    }
    if (!found) return false;
    if (query.name.empty()) query.name = std::to_string(count_);
    ++count_;
    return true;
}

/// Settles the format, from as few lines as it takes.
void QueryParser::start() {
    const std::string comment = skip_comments();
    const auto first = lines_.peek_piece();
    if (!first) return;
    const bool automatic = format_ == QueryFormat::automatic;
    if (automatic && syntax_ == PatternSyntax::bytes) {
        format_ = detect_for_bytes();
    } else if (automatic && trim(*first).starts_with('@')) {
        format_ = QueryFormat::fastq;
    } else if (automatic && starts_fasta(*first, lines_, syntax_)) {
        format_ = QueryFormat::fasta;
    } else if (format_ == QueryFormat::table || (automatic && starts_table(lines_, syntax_))) {
        table_.emplace(lines_, syntax_, comment);
    }
}

/// Returns the last comment, which may be a table's header.
std::string QueryParser::skip_comments() {
    std::string comment;
    while (const auto piece = lines_.peek_piece()) {
        if (!is_ignored_line(*piece, syntax_)) break;
        if (const std::string_view line = trim(lines_.next().value_or("")); !line.empty())
            comment = line;
    }
    return comment;
}

/// Any line could be a pattern here, so another reading needs a whole record and is announced.
QueryFormat QueryParser::detect_for_bytes() {
    const std::string first(lines_.peek_piece().value_or(""));
    const bool named = first.size() > 1 && (is_letter(first[1]) || is_digit(first[1]));
    if (named && first.front() == '>') {
        const std::vector<std::string> ahead = lines_.look_ahead(2);
        if (ahead.size() == 2 && !ahead[1].starts_with('>')) {
            lines_.warn("read as FASTA; if every line is a pattern, pass --query-format lines");
            return QueryFormat::fasta;
        }
    } else if (named && first.front() == '@') {
        const std::vector<std::string> ahead = lines_.look_ahead(4);
        if (ahead.size() == 4 && ahead[2].starts_with('+') && ahead[1].size() == ahead[3].size()) {
            lines_.warn("read as FASTQ; if every line is a pattern, pass --query-format lines");
            return QueryFormat::fastq;
        }
    }
    if (trim(first).find('\t') != std::string_view::npos) {
        lines_.warn(
            "the tab is taken as part of the pattern; if it follows a name, pass "
            "--query-format table, else --query-format lines");
    }
    return QueryFormat::lines;
}

bool QueryParser::next_fasta(Query& query) {
    const auto title = fasta_.next_record();
    if (!title) return false;
    query.name = title->name;
    if (!title->description.empty()) query.description = title->description;
    query.letters.clear();
    fasta_.read_letters(query.letters);
    if (syntax_ == PatternSyntax::hex) query.letters = decode_hex(query.letters, lines_);
    return true;
}

bool QueryParser::next_fastq(Query& query) {
    const auto title = fastq_.next_record(query.letters, query.qualities);
    if (!title) return false;
    if (syntax_ == PatternSyntax::hex) lines_.fail("FASTQ cannot hold hexadecimal; drop --hex");
    query.name = title->name;
    if (!title->description.empty()) query.description = title->description;
    return true;
}

bool QueryParser::next_line(Query& query) {
    while (const auto line = lines_.next()) {
        if (is_ignored_line(*line, syntax_)) continue;
        query.name = syntax_ == PatternSyntax::bytes ? *line : trim(*line);
        read_pattern(query.name, syntax_, query.letters, lines_);
        return true;
    }
    return false;
}

}  // namespace suffice::text

namespace suffice {

struct QueryReader::Source : text::QueryParser {
    using QueryParser::QueryParser;
};

QueryReader::QueryReader(const std::filesystem::path& path, const QueryFileOptions& options)
    : source_(std::make_unique<Source>(text::InputBuffer::open(path), options)) {}
QueryReader::QueryReader(QueryReader&& other) noexcept = default;
QueryReader& QueryReader::operator=(QueryReader&& other) noexcept = default;
QueryReader::~QueryReader() = default;

QueryFormat QueryReader::format() const { return source_->format(); }
bool QueryReader::next(Query& query) { return source_->next(query); }

}  // namespace suffice
