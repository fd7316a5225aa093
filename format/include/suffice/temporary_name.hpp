#pragma once

#include <functional>
#include <string>

namespace suffice {

/// Makes SIGINT, SIGTERM and SIGHUP remove the files of all TemporaryNames, the library's among
/// them, before they end the process. A signal that is ignored or handled stays so. The library
/// never calls this itself.
void remove_temporary_files_on_signals();

/// The name of an unfinished file, which is removed with this object unless it has been renamed.
class TemporaryName {
public:
    TemporaryName() = default;
    TemporaryName(const TemporaryName&) = delete;
    TemporaryName& operator=(const TemporaryName&) = delete;
    ~TemporaryName();

    /// Calls `create` to make a file of this name, and returns its result: as with a system call,
    /// a negative one is a failure, and leaves this object empty. Only for an empty object.
    int take(std::string name, const std::function<int(const char* name)>& create);
    /// To be called once the file has been renamed.
    void forget();

    [[nodiscard]] bool empty() const { return name_.empty(); }
    [[nodiscard]] const char* c_str() const { return name_.c_str(); }

private:
    std::string name_;
};

}  // namespace suffice
