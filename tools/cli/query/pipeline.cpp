#include "tools/cli/query/pipeline.hpp"

#include <malloc.h>
#include <sched.h>

#include <algorithm>
#include <ctime>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace suffice::cli {
namespace {

constexpr std::size_t max_chunk_queries = 1024;
constexpr std::size_t max_chunk_bytes = std::size_t{1} << 20;

/// Leaves out the time spent waiting for a turn to write.
double thread_seconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
}

/// The engine frees its buffers after each chunk. Returned to the system, they would cost the next
/// chunk a page fault for every 4 KiB.
void keep_freed_memory() {
#if defined(__GLIBC__)
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
#endif
}

/// Sizes chunks by what recent ones cost. Cheap queries need large chunks, for the engine to
/// overlap their cache misses; expensive ones need small chunks, for every thread to get its share.
class ChunkSizer {
public:
    [[nodiscard]] std::size_t next() const {
        const double wanted = std::min(target_seconds * queries_ / seconds_, 2 * queries_);
        return std::clamp<std::size_t>(static_cast<std::size_t>(wanted), 1, max_chunk_queries);
    }
    void record(std::size_t queries, double seconds) {
        queries_ = queries_ * memory + static_cast<double>(queries);
        seconds_ = seconds_ * memory + seconds;
    }

private:
    static constexpr double target_seconds = 0.008;
    static constexpr double memory = 0.75;
    double queries_ = 0;
    double seconds_ = 1e-9;
};

struct Chunk {
    std::uint64_t number = 0;
    std::vector<Query> slots;  ///< Kept from chunk to chunk, with the memory of their strings.
    std::size_t size = 0;
};

/// Every thread reads, answers and writes its own chunks, so their data stays in its cache.
class Pipeline {
public:
    Pipeline(QuerySource& source, unsigned threads, const WorkerFactory& make_worker,
             const ResultSink& sink)
        : source_(source), threads_(threads), make_worker_(make_worker), sequencer_(sink) {}

    void run() {
        work();
        // No thread is started once the source is exhausted or a failure is recorded.
        for (std::thread& other : others_) other.join();
        if (failure_) std::rethrow_exception(failure_);
    }

private:
    void work() {
        try {
            answer_chunks();
        } catch (const Cancelled&) {
            return;
        } catch (...) {
            const std::lock_guard lock(mutex_);
            if (!failure_) failure_ = std::current_exception();
            sequencer_.cancel();
        }
    }

    void answer_chunks() {
        Outlet outlet(sequencer_);
        const std::unique_ptr<ChunkWorker> worker = make_worker_(outlet);
        ChunkSizer sizer;
        Chunk chunk;
        while (take(chunk, threads_ == 1 ? max_chunk_queries : sizer.next())) {
            const double start = thread_seconds();
            outlet.begin_chunk(chunk.number);
            worker->answer({chunk.slots.data(), chunk.size});
            sizer.record(chunk.size, thread_seconds() - start + worker->seconds_elsewhere());
            outlet.end_chunk();
        }
    }

    bool take(Chunk& chunk, std::size_t wanted) {
        const std::lock_guard lock(mutex_);
        if (failure_) return false;
        try {
            fill(chunk, wanted);
        } catch (...) {
            failure_ = std::current_exception();  // Before another thread can read on.
            throw;
        }
        chunk.number = chunks_++;
        if (!source_.exhausted() && others_.size() + 1 < threads_) start_thread();
        return chunk.size > 0;
    }

    void fill(Chunk& chunk, std::size_t wanted) {
        std::size_t kept_bytes = 0;
        for (const Query& slot : chunk.slots)
            kept_bytes += slot.letters.capacity() + slot.description.capacity();
        if (kept_bytes > 8 * max_chunk_bytes) chunk.slots.clear();
        chunk.size = 0;
        for (std::size_t bytes = 0; chunk.size < wanted && bytes < max_chunk_bytes; ++chunk.size) {
            if (chunk.size == chunk.slots.size()) chunk.slots.emplace_back();
            Query& query = chunk.slots[chunk.size];
            if (!source_.next(query)) break;
            bytes += query.name.size() + query.description.size() + query.letters.size();
        }
    }

    void start_thread() {
        try {
            others_.emplace_back([this] { work(); });
        } catch (const std::system_error&) {
            // The system allows no more; fewer threads give the same answer.
        }
    }

    QuerySource& source_;
    const unsigned threads_;
    const WorkerFactory& make_worker_;
    Sequencer sequencer_;
    std::mutex mutex_;  ///< Guards the source and the members below.
    std::uint64_t chunks_ = 0;
    std::vector<std::thread> others_;
    std::exception_ptr failure_;
};

}  // namespace

unsigned usable_cores() {
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
    return std::max(1U, std::thread::hardware_concurrency());
}

void run_pipeline(QuerySource& source, unsigned threads, const WorkerFactory& make_worker,
                  const ResultSink& sink) {
    keep_freed_memory();
    Pipeline(source, threads > 0 ? threads : usable_cores(), make_worker, sink).run();
}

}  // namespace suffice::cli
