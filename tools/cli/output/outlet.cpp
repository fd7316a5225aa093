#include "tools/cli/output/outlet.hpp"

namespace suffice::cli {
namespace {

/// What a thread may hold of an unfinished chunk, and what all may park together. The larger these
/// are, the further others get while one thread is held up by an expensive query.
constexpr std::size_t held_bytes_limit = std::size_t{15} << 20;
constexpr std::size_t parked_bytes_limit = std::size_t{32} << 20;
constexpr std::size_t parked_chunks_limit = 1024;
constexpr std::size_t spare_limit = 4;

}  // namespace

void Sequencer::offer(std::uint64_t chunk, Results& results) {
    std::unique_lock lock(mutex_);
    changed_.wait(
        lock, [&] { return cancelled_ || turn_ == chunk || results.size() < held_bytes_limit; });
    if (cancelled_) throw Cancelled();
    if (turn_ != chunk) return;
    lock.unlock();
    pass_on(results);
}

void Sequencer::finish(std::uint64_t chunk, Results& results) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] {
        const bool room = parked_bytes_ + results.size() <= parked_bytes_limit &&
                          parked_.size() < parked_chunks_limit;
        return cancelled_ || turn_ == chunk || room;
    });
    if (cancelled_) throw Cancelled();
    if (turn_ == chunk) {
        lock.unlock();
        pass_on(results);
        advance();
        return;
    }
    parked_bytes_ += results.size();
    std::swap(parked_[chunk], results);
    if (!spare_.empty()) {
        results = std::move(spare_.back());
        spare_.pop_back();
    }
}

void Sequencer::cancel() {
    const std::lock_guard lock(mutex_);
    cancelled_ = true;
    changed_.notify_all();
}

void Sequencer::pass_on(Results& results) {
    sink_(results);
    results.rows.clear();
    results.unmatched.clear();
    results.messages.clear();
}

/// Ends the turn, and serves the turns of the parked chunks that follow.
void Sequencer::advance() {
    std::unique_lock lock(mutex_);
    while (auto next = parked_.extract(++turn_)) {
        parked_bytes_ -= next.mapped().size();
        lock.unlock();
        pass_on(next.mapped());
        lock.lock();
        if (spare_.size() < spare_limit) spare_.push_back(std::move(next.mapped()));
        changed_.notify_all();
    }
    changed_.notify_all();
}

}  // namespace suffice::cli
