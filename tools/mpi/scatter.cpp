#include "tools/mpi/scatter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <thread>

#include "tools/cli/output/messages.hpp"

namespace suffice::mpi {
namespace {

// A chunk is four fields for each query; an empty one releases the thread. The reply is any number
// of results, of three fields each, and then just the number of microseconds that they took.

void put_number(std::string& message, std::uint64_t number) {
    message.append(reinterpret_cast<const char*>(&number), sizeof number);
}

void put_field(std::string& message, std::string_view field) {
    put_number(message, field.size());
    message += field;
}

std::uint64_t take_number(std::string_view& message) {
    std::uint64_t number = 0;
    message.remove_prefix(message.copy(reinterpret_cast<char*>(&number), sizeof number));
    return number;
}

std::string_view take_field(std::string_view& message) {
    const std::uint64_t size = take_number(message);
    const std::string_view field = message.substr(0, size);
    message.remove_prefix(field.size());
    return field;
}

/// Stands in for a thread of another rank.
class RemoteWorker final : public cli::ChunkWorker {
public:
    RemoteWorker(Channel channel, cli::SearchJob& job, cli::Outlet& outlet)
        : channel_(channel), job_(job), outlet_(outlet) {}

    void answer(std::span<const Query> queries) override {
        message_.clear();
        for (const Query& query : queries) {
            job_.admit(query);  // Rank 0 gives the messages that are about the whole run.
            put_field(message_, query.name);
            put_field(message_, query.letters);
            put_field(message_, query.qualities);
            put_field(message_, query.description);
        }
        send(channel_, message_);
        while (true) {
            receive(channel_, message_);
            std::string_view reply = message_;
            if (reply.size() == sizeof microseconds_) {
                microseconds_ = take_number(reply);
                return;
            }
            outlet_.rows.append(take_field(reply));
            outlet_.unmatched.append(take_field(reply));
            outlet_.messages.append(take_field(reply));
            outlet_.end_row();
        }
    }

    [[nodiscard]] double seconds_elsewhere() const override {
        return static_cast<double>(microseconds_) * 1e-6;
    }

private:
    Channel channel_;
    cli::SearchJob& job_;
    cli::Outlet& outlet_;
    std::string message_;
    std::uint64_t microseconds_ = 0;
};

/// Returns false when released.
bool receive_chunk(Channel lead, std::vector<Query>& queries) {
    std::string message;
    receive(lead, message);
    queries.clear();
    for (std::string_view rest = message; !rest.empty();) {
        Query& query = queries.emplace_back();
        query.name = take_field(rest);
        query.letters = take_field(rest);
        query.qualities = take_field(rest);
        query.description = take_field(rest);
    }
    return !queries.empty();
}

void answer_chunks(Channel lead, const cli::WorkerFactory& make_worker) {
    std::string reply;
    cli::Sequencer sequencer([&](const cli::Results& results) {
        reply.clear();
        put_field(reply, results.rows.view());
        put_field(reply, results.unmatched.view());
        put_field(reply, results.messages.view());
        send(lead, reply);
    });
    cli::Outlet outlet(sequencer);
    const auto worker = make_worker(outlet);
    std::vector<Query> queries;
    for (std::uint64_t chunk = 0; receive_chunk(lead, queries); ++chunk) {
        const auto start = std::chrono::steady_clock::now();
        outlet.begin_chunk(chunk);
        worker->answer(queries);
        const auto time = std::chrono::steady_clock::now() - start;
        outlet.end_chunk();
        reply.clear();
        put_number(reply, time / std::chrono::microseconds(1));
        send(lead, reply);
    }
}

/// Checks that all ranks opened the same index, and returns how many threads each has.
std::vector<std::uint64_t> muster(World& world, const Index& index, unsigned threads) {
    const IndexInfo info = index.info();
    std::string ours;
    for (const std::uint64_t number :
         {std::uint64_t{threads}, info.documents, info.letters, info.bwt_runs, info.file_bytes}) {
        put_number(ours, number);
    }
    std::vector<std::uint64_t> counts;
    for (const std::string& message : world.exchange(ours)) {
        std::string_view theirs = message;
        counts.push_back(take_number(theirs));
        if (world.rank() == 0 && !ours.ends_with(theirs)) {
            throw IoError(fmt::format(
                "rank {} opened another index than rank 0; put it on a shared file system, and let "
                "it rest while the job starts",
                counts.size() - 1));
        }
    }
    return counts;
}

}  // namespace

void scatter_queries(World& world, cli::SearchJob& job, const cli::PipelineParts& parts) {
    const std::vector<std::uint64_t> threads = muster(world, job.index(), parts.threads);
    // The pipeline starts threads only as work shows up, so the first ones go to different ranks.
    std::vector<Channel> hands;
    for (std::uint64_t thread = 0; thread < std::ranges::max(threads); ++thread) {
        for (std::size_t rank = 0; rank < threads.size(); ++rank) {
            if (thread >= threads[rank]) continue;
            hands.push_back({static_cast<int>(rank), static_cast<int>(thread)});
        }
    }
    std::atomic<std::size_t> hired = 0;
    const cli::WorkerFactory hire = [&](cli::Outlet& outlet) -> std::unique_ptr<cli::ChunkWorker> {
        const Channel hand = hands.at(hired++);
        if (hand.rank == 0) return parts.make_worker(outlet);
        return std::make_unique<RemoteWorker>(hand, job, outlet);
    };
    cli::run_pipeline(parts.source, static_cast<unsigned>(hands.size()), hire, parts.sink);
    for (const Channel hand : hands) {
        if (hand.rank != 0) send(hand, {});
    }
}

void serve_queries(World& world, cli::SearchJob& job, const cli::PipelineParts& parts) {
    muster(world, job.index(), parts.threads);
    // The other threads wait for rank 0, so a failure cannot wait for them.
    const auto guarded = [](const auto& work) {
        try {
            work();
        } catch (const std::exception& error) {
            cli::report("error", error.what());
            abort_job(1);
        }
    };
    std::vector<std::jthread> threads;
    guarded([&] {
        for (int thread = 0; thread < static_cast<int>(parts.threads); ++thread) {
            threads.emplace_back(guarded, [&, thread] {
                answer_chunks({0, thread}, parts.make_worker);
            });
        }
    });
}

}  // namespace suffice::mpi
