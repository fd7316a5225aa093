#pragma once

namespace suffice::format {

/// While one lives, on any thread, the signals of remove_temporary_files_on_signals() wait. For a
/// few steps between which a process should not end.
class Uninterrupted {
public:
    Uninterrupted();
    Uninterrupted(const Uninterrupted&) = delete;
    Uninterrupted& operator=(const Uninterrupted&) = delete;
    ~Uninterrupted();
};

}  // namespace suffice::format
