#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>

namespace suffice {

/// Makes SIGINT, SIGTERM and SIGHUP remove all unfinished files, the library's and any DraftFile,
/// before they end the process. A signal that is ignored or handled stays so. The library never
/// calls this itself.
void remove_temporary_files_on_signals();

/// A new file that appears at its path whole or not at all. Every failure throws IoError.
///
/// Where the file system allows, the file has no name until it is published, so that not even a
/// killed process leaves it behind.
class DraftFile {
public:
    /// What to do about a file that already stands at the path.
    enum class IfExists : std::uint8_t { refuse, replace };

    explicit DraftFile(std::filesystem::path path);
    DraftFile(const DraftFile&) = delete;
    DraftFile& operator=(const DraftFile&) = delete;
    /// Removes the file unless it has been published.
    ~DraftFile();

    /// Open for writing until publish().
    [[nodiscard]] int descriptor() const;
    /// Closes the file and renames it into place. Does not sync it.
    void publish(IfExists if_exists);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace suffice
