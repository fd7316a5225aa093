#include "tools/cli/frame/text_or_file.hpp"

#include <array>
#include <filesystem>

#include <suffice/error.hpp>

namespace suffice::cli {

bool names_a_file(const std::string& word, const Arguments& arguments) {
    if (arguments.has(literal_option)) return false;
    std::error_code absent;
    const auto status = std::filesystem::status(word, absent);
    if (std::filesystem::is_directory(status)) {
        return std::filesystem::exists(word + "/suffice.manifest", absent);
    }
    if (std::filesystem::exists(status)) return true;
    constexpr std::array endings{".sfx",   ".fa",  ".fasta", ".fna", ".faa", ".fq",
                                 ".fastq", ".txt", ".gz",    ".bz2", ".xz",  ".zst"};
    for (const char* ending : endings) {
        if (!word.ends_with(ending)) continue;
        throw IoError(word + ": cannot open: " + absent.message() +
                      "; if it is the text itself, add --literal");
    }
    return false;
}

}  // namespace suffice::cli
