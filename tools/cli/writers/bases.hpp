#pragma once

#include <string>
#include <string_view>

namespace suffice::cli {

/// A base or IUPAC code in upper case, with T for U. Anything else becomes N.
char normal_base(char letter);
/// Overwrites `bases` with the normal bases of `letters`, or with their reverse complement.
void assign_bases(std::string& bases, std::string_view letters, bool reverse_complement);

std::string reverse_complement(std::string_view letters);

/// Whether there is an N, or another IUPAC code for several bases.
bool has_ambiguity_code(std::string_view letters);
/// Whether there is a gap, a stop or other punctuation.
bool has_mark(std::string_view letters);

}  // namespace suffice::cli
