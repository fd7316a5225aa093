#include "tools/cli/writers/bases.hpp"

#include <algorithm>
#include <array>

namespace suffice::cli {
namespace {

constexpr char lower_case_bit = 0x20;

/// Maps each IUPAC code, in either case, to the letter at its place in `images`.
constexpr std::array<char, 256> base_table(std::string_view images) {
    constexpr std::string_view codes = "ACGTURYKMSWBDHV";
    std::array<char, 256> table{};
    table.fill('N');
    for (std::size_t place = 0; place < codes.size(); ++place) {
        table[codes[place]] = table[codes[place] | lower_case_bit] = images[place];
    }
    return table;
}

constexpr auto normal_bases = base_table("ACGTTRYKMSWBDHV");
constexpr auto complement_bases = base_table("TGCAAYRMKSWVHDB");

/// Has no early exit, so that it is vectorised.
bool is_all_acgt(std::string_view letters, char case_bit) {
    unsigned char other = 0;
    for (const char letter : letters) {
        const auto from = [&](char base) {
            return static_cast<unsigned char>((letter & ~case_bit) ^ base);
        };
        other |= std::min(std::min(from('A'), from('C')), std::min(from('G'), from('T')));
    }
    return other == 0;
}

}  // namespace

char normal_base(char letter) { return normal_bases[static_cast<unsigned char>(letter)]; }

void assign_bases(std::string& bases, std::string_view letters, bool reverse_complement) {
    bases.resize(letters.size());
    if (reverse_complement) {
        std::transform(letters.rbegin(), letters.rend(), bases.begin(),
                       [](unsigned char letter) { return complement_bases[letter]; });
    } else if (is_all_acgt(letters, 0)) {
        bases = letters;
    } else {
        std::transform(letters.begin(), letters.end(), bases.begin(), normal_base);
    }
}

std::string reverse_complement(std::string_view letters) {
    std::string bases;
    assign_bases(bases, letters, true);
    return bases;
}

bool has_ambiguity_code(std::string_view letters) {
    return !is_all_acgt(letters, lower_case_bit) &&
           letters.find_first_of("NRYKMSWBDHVnrykmswbdhv") != std::string_view::npos;
}

bool has_mark(std::string_view letters) {
    unsigned char least = 'A';
    for (const unsigned char letter : letters) least = std::min(least, letter);
    return least < 'A';
}

}  // namespace suffice::cli
