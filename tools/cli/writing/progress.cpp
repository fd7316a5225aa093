#include "tools/cli/writing/progress.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <chrono>
#include <mutex>

#include "tools/cli/frame/shared_options.hpp"
#include "tools/cli/output/messages.hpp"

namespace suffice::cli {
namespace {

/// One line on standard error that is redrawn for each stage, if that is a terminal.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() { draw({}); }

    void show(std::string_view stage, double done) {
        if (!on_terminal_) return;
        const std::lock_guard lock(mutex_);
        draw(fmt::format("{:3.0f}% {}", 100 * done, stage));
    }

    void warn_above(std::string_view message) {
        const std::lock_guard lock(mutex_);
        const std::string line = line_;
        draw({});
        warn(message);
        draw(line);
    }

private:
    void draw(const std::string& line) {
        if (line == line_) return;
        print_messages(fmt::format("\r{}\r{}", std::string(line_.size(), ' '), line));
        line_ = line;
    }

    bool on_terminal_ = ::isatty(STDERR_FILENO) != 0;
    std::mutex mutex_;
    std::string line_;
};

std::string shards_clause(const BuildSummary& built, const BuildOptions& options) {
    if (built.shards == 1 && options.shard_size == 0) return {};
    std::string clause = " in " + counted(built.shards, "shard");
    if (built.resumed_shards == 0) return clause;
    return fmt::format("{} ({} resumed)", clause, with_commas(built.resumed_shards));
}

}  // namespace

void write_and_report(std::string_view verb, const std::string& index, BuildOptions options,
                      const std::function<BuildSummary(const BuildOptions&)>& work, bool speaks) {
    const auto start = std::chrono::steady_clock::now();
    BuildSummary built;
    {
        ProgressLine progress;
        if (speaks) options.on_progress = std::bind_front(&ProgressLine::show, &progress);
        options.on_warning = std::bind_front(&ProgressLine::warn_above, &progress);
        built = work(options);
    }
    if (!speaks) return;
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    report(verb, fmt::format("{}: {}, {}, alphabet {}, profile {}, {}{}, {:.1f} s", index,
                             counted(built.documents, "document"), counted(built.letters, "letter"),
                             name_of(built.alphabet, alphabet_names),
                             name_of(built.profile, profile_names), readable_size(built.file_bytes),
                             shards_clause(built, options), time.count()));
}

}  // namespace suffice::cli
