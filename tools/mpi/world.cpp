#include "tools/mpi/world.hpp"

#include <mpi.h>

#include <algorithm>
#include <chrono>
#include <climits>
#include <cstdlib>
#include <thread>

#include <suffice/error.hpp>

#include "tools/cli/output/messages.hpp"

namespace suffice::mpi {
namespace {

/// Naps grow with the wait, and so add a small share to it.
template <typename Test>
void poll_until(const Test& is_done) {
    using Clock = std::chrono::steady_clock;
    constexpr Clock::duration longest_nap = std::chrono::milliseconds(2);
    const Clock::time_point start = Clock::now();
    while (!is_done()) {
        std::this_thread::sleep_for(std::min((Clock::now() - start) / 32, longest_nap));
    }
}

void complete(MPI_Request& request) {
    poll_until([&] {
        int done = 0;
        MPI_Request_get_status(request, &done, MPI_STATUS_IGNORE);
        return done != 0;
    });
    MPI_Wait(&request, MPI_STATUS_IGNORE);
}

int message_size(std::size_t bytes) {
    if (bytes > INT_MAX) throw Error("a message between ranks exceeds MPI's limit of 2 GiB");
    return static_cast<int>(bytes);
}

}  // namespace

World::World() {
    int threading = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_MULTIPLE, &threading);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
    if (threading < MPI_THREAD_MULTIPLE) {
        cli::report("error", "this MPI library lacks MPI_THREAD_MULTIPLE; use one that has it");
        abort_job(1);
    }
}

World::~World() { MPI_Finalize(); }

std::vector<std::string> World::exchange(std::string_view message) {
    const int our_size = message_size(message.size());
    std::vector<int> sizes(size());
    MPI_Request sizes_request = MPI_REQUEST_NULL;
    MPI_Iallgather(&our_size, 1, MPI_INT, sizes.data(), 1, MPI_INT, MPI_COMM_WORLD, &sizes_request);
    complete(sizes_request);

    std::vector<int> starts{0};
    for (const int bytes : sizes) {
        starts.push_back(message_size(static_cast<std::size_t>(starts.back()) + bytes));
    }
    std::string all(starts.back(), '\0');
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Iallgatherv(message.data(), our_size, MPI_BYTE, all.data(), sizes.data(), starts.data(),
                    MPI_BYTE, MPI_COMM_WORLD, &request);
    complete(request);

    std::vector<std::string> messages(size());
    for (std::size_t from = 0; from < size(); ++from) {
        messages[from] = all.substr(starts[from], sizes[from]);
    }
    return messages;
}

void send(Channel to, std::string_view message) {
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Issend(message.data(), message_size(message.size()), MPI_BYTE, to.rank, to.thread,
               MPI_COMM_WORLD, &request);
    complete(request);
}

void receive(Channel from, std::string& message) {
    MPI_Message found = MPI_MESSAGE_NULL;
    MPI_Status status;
    poll_until([&] {
        int arrived = 0;
        MPI_Improbe(from.rank, from.thread, MPI_COMM_WORLD, &arrived, &found, &status);
        return arrived != 0;
    });
    int bytes = 0;
    MPI_Get_count(&status, MPI_BYTE, &bytes);
    message.resize(bytes);
    MPI_Mrecv(message.data(), bytes, MPI_BYTE, &found, MPI_STATUS_IGNORE);
}

void abort_job(int status) {
    MPI_Abort(MPI_COMM_WORLD, status);
    std::_Exit(status);
}

}  // namespace suffice::mpi
