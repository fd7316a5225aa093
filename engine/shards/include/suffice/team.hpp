#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace suffice {

/// Processes or threads that build one index together, on a file system that all of them see under
/// the same paths. suffice-mpi implements this with MPI.
class Team {
public:
    virtual ~Team() = default;

    /// This member's number, from 0.
    [[nodiscard]] virtual std::size_t rank() const = 0;
    [[nodiscard]] virtual std::size_t size() const = 0;
    /// Waits until every member has called it, and gives each the messages of all, by rank.
    virtual std::vector<std::string> exchange(std::string_view message) = 0;
};

}  // namespace suffice
