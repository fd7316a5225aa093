#include "tools/cli/writers/sam_fields.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "tools/cli/writers/bases.hpp"
#include "tools/cli/writers/hit_details.hpp"

namespace suffice::cli {
namespace {

bool is_visible(char letter) { return letter >= '!' && letter <= '~'; }

/// MD holds only capital letters.
char md_letter(char letter) {
    const char capital = static_cast<char>(letter & ~0x20);
    return capital >= 'A' && capital <= 'Z' ? capital : 'N';
}

/// How many of the next eight letters are certainly matches: equal but for case, and not N.
std::size_t sure_matches(const char* read, const char* text) {
    constexpr std::uint64_t ones = 0x0101'0101'0101'0101;
    std::uint64_t read_word = 0;
    std::uint64_t text_word = 0;
    std::memcpy(&read_word, read, sizeof read_word);
    std::memcpy(&text_word, text, sizeof text_word);
    // Of A, C, G, T and N, only N has bit 3 set.
    const std::uint64_t doubts =
        ((read_word ^ text_word) & ~(0x20 * ones)) | (read_word & 8 * ones);
    return static_cast<std::size_t>(std::countr_zero(doubts)) / 8;
}

}  // namespace

// The specification also bans commas, quotes and brackets. They are kept: samtools accepts them,
// and a changed name would no longer be found in the reference's FASTA file.
void append_reference_name(Buffer& out, std::string_view name) {
    bool first = true;
    for (const char letter : name) {
        const bool reserved = std::exchange(first, false) && (letter == '*' || letter == '=');
        out.append(is_visible(letter) && !reserved ? letter : '_');
    }
}

void append_read_name(Buffer& out, std::string_view name) {
    name = name.substr(0, 254);
    out.commit(std::transform(name.begin(), name.end(), out.reserve(name.size()), [](char letter) {
        return is_visible(letter) && letter != '@' ? letter : '_';
    }));
}

void DifferenceTags::append(Buffer& out, std::string_view read, std::string_view text,
                            std::string_view alignment) {
    md_.clear();
    differences_ = 0;
    if (alignment.empty()) compare(read, text);
    while (!alignment.empty()) {
        const char step = alignment.front();
        const std::size_t run = first_run(alignment);
        alignment.remove_prefix(run);
        if (step == 'M') {
            compare(read.substr(0, run), text.substr(0, run));
        } else {
            differences_ += run;
        }
        if (step == 'D') {
            end_matches();
            md_.append('^');
            for (const char letter : text.substr(0, run)) md_.append(md_letter(letter));
        }
        if (step != 'D') read = read.substr(run);
        if (step != 'I') text = text.substr(run);
    }
    end_matches();
    out.append("\tNM:i:");
    out.append_number(differences_);
    out.append("\tMD:Z:");
    out.append(md_.view());
}

void DifferenceTags::compare(std::string_view read, std::string_view text) {
    const std::size_t length = std::min(read.size(), text.size());
    for (std::size_t at = 0; at < length;) {
        if (at + 8 <= length) {
            const std::size_t sure = sure_matches(&read[at], &text[at]);
            matches_ += sure;
            at += sure;
            if (sure == 8) continue;
        }
        if (read[at] != 'N' && read[at] == normal_base(text[at])) {
            ++matches_;
        } else {
            end_matches();
            md_.append(md_letter(text[at]));
            ++differences_;
        }
        ++at;
    }
}

void DifferenceTags::end_matches() { md_.append_number(std::exchange(matches_, 0)); }

}  // namespace suffice::cli
