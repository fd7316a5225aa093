#pragma once

#include <random>
#include <string>

namespace suffice::testing {

/// Recomputes every checksum whose bytes can still be found, so that damage gets past them.
void repair_checksums(std::string& file);

/// Changes the header, the table, the metadata or another section of a container file, and says
/// how. Leaves the checksums stale.
std::string damage(std::string& file, std::mt19937_64& random);

}  // namespace suffice::testing
