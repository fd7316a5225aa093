#include "engine/succinct/byte_table.hpp"

namespace suffice::succinct {

ByteTable::ByteTable(format::Container& container, const std::string& name)
    : bytes_(container.claim_array<std::uint8_t>(name)),
      large_(container, name + ".large"),
      large_before_block_(container, name + ".blocks") {
    container.expect(large_before_block_.size() == (size() + block_size - 1) / block_size, name);
}

std::uint64_t ByteTable::large_before(std::uint64_t index) const {
    // A whole block can be read, thanks to the section's padding; a fixed length vectorises.
    const std::uint8_t* block = bytes_.data() + index / block_size * block_size;
    const auto offset = static_cast<std::uint8_t>(index % block_size);
    std::uint8_t in_block = 0;
    for (std::uint8_t at = 0; at < std::uint8_t{block_size}; ++at) {
        in_block += static_cast<std::uint8_t>((block[at] == escape) & (at < offset));
    }
    return large_before_block_[index / block_size] + in_block;
}

}  // namespace suffice::succinct
