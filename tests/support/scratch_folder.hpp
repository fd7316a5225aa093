#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace suffice::testing {

/// A temporary folder that is removed with its contents.
class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] std::filesystem::path operator/(std::string_view name) const {
        return path_ / name;
    }
    /// Creates or replaces a file in the folder, and returns its path.
    std::filesystem::path write(std::string_view name, std::string_view content);

private:
    std::filesystem::path path_;
};

std::string read_file(const std::filesystem::path& path);

}  // namespace suffice::testing
