#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>

#include <suffice/build_types.hpp>

namespace suffice::building {

/// The memory and the disks that a build may use.
class Budget {
public:
    /// The program, its stacks, and the buffers of the readers and of the output.
    static constexpr std::uint64_t fixed_bytes = std::uint64_t{20} << 20;

    /// The cap where none is given.
    static std::uint64_t default_cap();

    /// Throws IoError if the folder that `options` names takes no temporary file.
    Budget(const BuildOptions& options, const std::filesystem::path& output);

    /// What the cap leaves for the text and its tables.
    [[nodiscard]] std::uint64_t memory() const {
        return cap_ > fixed_bytes ? cap_ - fixed_bytes : 0;
    }
    [[nodiscard]] const std::filesystem::path& temp_dir() const { return temp_dir_; }

    /// Throws ResourceError: `work` needs that much memory(). `other_way` may be empty.
    [[noreturn]] void refuse(std::string_view work, std::uint64_t needed,
                             std::string_view other_way) const;

    /// Throws ResourceError unless the disks have room for both.
    void check_disks(std::uint64_t index_bytes, std::uint64_t temp_bytes) const;

private:
    std::filesystem::path output_;
    std::filesystem::path temp_dir_;
    std::uint64_t cap_;
    bool cap_given_;
};

}  // namespace suffice::building
