#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace suffice {

/// What an index's letters are, and so which of them match.
enum class Alphabet : std::uint8_t {
    dna,      ///< Case is ignored and U equals T. Other letters (N, IUPAC codes) match nothing.
    protein,  ///< Case is ignored. X, and whatever is no letter, matches nothing.
    bytes,    ///< Each of the 256 values matches itself.
};

/// How an input file is cut into documents.
enum class InputFormat : std::uint8_t {
    automatic,  ///< FASTA or FASTQ where the content is that, else text.
    fasta,
    fastq,
    text,   ///< The file is one document.
    lines,  ///< Each line is a document.
    jsonl,  ///< Each line is a JSON object that holds a document.
};

struct InputOptions {
    InputFormat format = InputFormat::automatic;
    std::vector<std::string>
        include{};  ///< Globs. If any, only matching files of folders are read.
    std::vector<std::string> exclude{};  ///< Globs for files and subfolders to leave out.
    std::string text_field = "text";     ///< The JSONL member that holds the document.
    std::string id_field = "id";         ///< The JSONL member that names it.
};

/// Receives one line about input that was accepted but may not be what the user meant. May be
/// empty.
using WarningHandler = std::function<void(std::string_view message)>;

}  // namespace suffice
