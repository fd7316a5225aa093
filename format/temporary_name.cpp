#include "format/temporary_name.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <mutex>
#include <utility>
#include <vector>

#include <suffice/draft_file.hpp>

#include "format/uninterrupted.hpp"

namespace suffice {
namespace {

using format::TemporaryName;

constexpr std::string_view temporary_prefix = ".suffice-";
constexpr std::string_view temporary_suffix = ".tmp";

/// One that this process has not used before. Another may have.
std::string new_name_in(const std::filesystem::path& folder) {
    static std::atomic<unsigned> serial{0};
    return folder /
           fmt::format("{}{}-{}{}", temporary_prefix, getpid(), serial++, temporary_suffix);
}

/// How many Uninterrupted there are, or `ending`.
std::atomic<int> holds{0};
constexpr int ending = -1;
std::atomic<int> waiting_signal{0};

/// Changed only under an Uninterrupted, so whoever ends the process reads it without the mutex.
std::vector<const TemporaryName*> taken_names;
std::mutex taken_names_mutex;

/// Async-signal-safe.
void end_if_signalled() {
    const int number = waiting_signal;
    int none = 0;
    if (number == 0 || !holds.compare_exchange_strong(none, ending)) return;
    for (const TemporaryName* name : taken_names) unlink(name->c_str());

    // A shell stops its script only if the signal itself ended the command.
    std::signal(number, SIG_DFL);
    sigset_t nothing;
    sigemptyset(&nothing);
    pthread_sigmask(SIG_SETMASK, &nothing, nullptr);
    std::raise(number);
    _exit(128 + number);  // The first process of a container outlives its own signals.
}

void on_signal(int number) {
    waiting_signal = number;
    end_if_signalled();
}

}  // namespace

format::Uninterrupted::Uninterrupted() {
    int count = holds;
    do {
        while (count == ending) pause();
    } while (!holds.compare_exchange_weak(count, count + 1));
}

format::Uninterrupted::~Uninterrupted() {
    --holds;
    end_if_signalled();
}

void remove_temporary_files_on_signals() {
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction action {};
        if (sigaction(number, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
        action.sa_handler = on_signal;
        action.sa_flags = SA_RESTART;
        sigaction(number, &action, nullptr);
    }
}

bool format::is_temporary_name(std::string_view name) {
    if (!name.starts_with(temporary_prefix)) return false;
    name.remove_prefix(temporary_prefix.size());
    const std::size_t numbers = std::min(name.find_first_not_of("0123456789-"), name.size());
    return name.find('-') < numbers && name.substr(numbers) == temporary_suffix;
}

format::TemporaryName::~TemporaryName() {
    if (empty()) return;
    const Uninterrupted whole;
    unlink(c_str());
    forget();
}

int format::TemporaryName::take(const std::filesystem::path& folder,
                                const std::function<int(const char*)>& create) {
    const Uninterrupted whole;
    const std::lock_guard lock(taken_names_mutex);
    taken_names.reserve(taken_names.size() + 1);  // Nothing may throw once the file exists.
    std::string name;
    int result = 0;
    do {
        name = new_name_in(folder);
        result = create(name.c_str());
    } while (result < 0 && errno == EEXIST);
    if (result >= 0) {
        name_ = std::move(name);
        taken_names.push_back(this);
    }
    return result;
}

void format::TemporaryName::forget() {
    const Uninterrupted whole;
    const std::lock_guard lock(taken_names_mutex);
    std::erase(taken_names, this);
    name_.clear();
}

}  // namespace suffice
