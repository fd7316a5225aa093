#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace suffice::format {

/// The name of an unfinished file, which is removed with this object, or by the signals of
/// remove_temporary_files_on_signals(), unless it has been renamed.
class TemporaryName {
public:
    TemporaryName() = default;
    TemporaryName(const TemporaryName&) = delete;
    TemporaryName& operator=(const TemporaryName&) = delete;
    ~TemporaryName();

    /// Calls `create` with new names in `folder` until it no longer fails with EEXIST, and returns
    /// its result: a negative one is a failure, and leaves this object empty, as it must have been.
    int take(const std::filesystem::path& folder,
             const std::function<int(const char* name)>& create);
    /// To be called once the file has been renamed.
    void forget();

    [[nodiscard]] bool empty() const { return name_.empty(); }
    [[nodiscard]] const char* c_str() const { return name_.c_str(); }

private:
    std::string name_;
};

/// Whether a killed process may have left a file of this name.
bool is_temporary_name(std::string_view name);

inline std::filesystem::path folder_of(const std::filesystem::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

}  // namespace suffice::format
