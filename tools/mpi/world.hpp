#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <suffice/team.hpp>

namespace suffice::mpi {

/// One thread of another rank, and so one line of messages that keep their order.
struct Channel {
    int rank = 0;
    int thread = 0;
};

/// All ranks of the job, from MPI's start to its end. Waiting sleeps where MPI's own calls would
/// spin, so that it takes no core from threads that work. A failure of MPI ends the job.
class World final : public Team {
public:
    World();
    World(const World&) = delete;
    World& operator=(const World&) = delete;
    ~World() override;

    [[nodiscard]] std::size_t rank() const override { return rank_; }
    [[nodiscard]] std::size_t size() const override { return size_; }
    std::vector<std::string> exchange(std::string_view message) override;

private:
    int rank_ = 0;
    int size_ = 0;
};

/// Returns once the other side is receiving, so messages never pile up. Any thread may call these.
void send(Channel to, std::string_view message);
void receive(Channel from, std::string& message);

/// Ends every rank.
[[noreturn]] void abort_job(int status);

}  // namespace suffice::mpi
