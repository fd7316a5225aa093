#pragma once

#include <condition_variable>
#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <mutex>
#include <utility>
#include <vector>

#include "tools/cli/output/buffer.hpp"
#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {

/// Output of one chunk of queries, for each destination.
struct Results {
    Buffer rows;
    Buffer unmatched;
    Buffer messages;

    [[nodiscard]] std::size_t size() const {
        return rows.size() + unmatched.size() + messages.size();
    }
};

/// Receives all results in order. Calls never overlap, but come from any thread.
using ResultSink = std::function<void(const Results& results)>;

/// Thrown at a worker after another has failed.
struct Cancelled : std::exception {};

/// Passes on the results of chunks 0, 1, 2, ... in that order, whichever thread made them when.
class Sequencer {
public:
    explicit Sequencer(ResultSink sink) : sink_(std::move(sink)) {}

    /// Empties `results` of an unfinished chunk if it is that chunk's turn. Waits for the turn only
    /// if they have grown too large to keep.
    void offer(std::uint64_t chunk, Results& results);
    /// Takes a chunk's last results and leaves `results` empty. Waits only if too much is parked.
    void finish(std::uint64_t chunk, Results& results);
    /// Makes every call, waiting or yet to come, throw Cancelled.
    void cancel();

private:
    void pass_on(Results& results);
    void advance();

    ResultSink sink_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::uint64_t turn_ = 0;  ///< Only the thread that holds this chunk calls the sink.
    bool cancelled_ = false;
    std::map<std::uint64_t, Results> parked_;  ///< Finished ahead of their turn.
    std::size_t parked_bytes_ = 0;
    std::vector<Results> spare_;  ///< Emptied, and kept because fresh memory costs page faults.
};

/// Where one thread puts its output.
class Outlet : public Results {
public:
    explicit Outlet(Sequencer& sequencer) : sequencer_(sequencer) {}

    void begin_chunk(std::uint64_t chunk) {
        chunk_ = chunk;
        next_offer_ = OutputFile::write_size;
    }
    /// Call after each row: this is what bounds memory.
    void end_row() {
        if (rows.size() < next_offer_) return;
        sequencer_.offer(chunk_, *this);
        next_offer_ = rows.size() + OutputFile::write_size;
    }
    void end_chunk() { sequencer_.finish(chunk_, *this); }

private:
    Sequencer& sequencer_;
    std::uint64_t chunk_ = 0;
    std::size_t next_offer_ = 0;
};

}  // namespace suffice::cli
