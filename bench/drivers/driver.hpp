#pragma once

#include <fmt/format.h>
#include <sys/mman.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace suffice::bench {

using Arguments = std::vector<std::string>;

/// The body of a driver's main. `usage` has one word for each argument.
inline int drive(int argc, char** argv, std::string_view usage, void (*work)(const Arguments&)) {
    if (argc != std::ranges::count(usage, ' ') + 2) {
        fmt::print(stderr, "usage: {} {}\n", argv[0], usage);
        return 2;
    }
    try {
        work(Arguments(argv + 1, argv + argc));
        return 0;
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}: {}\n", argv[0], error.what());
        return 1;
    }
}

/// The least time of as many runs as begin within two seconds, as for whole processes.
template <typename Work>
double best_seconds(const Work& work) {
    using Clock = std::chrono::steady_clock;
    const auto deadline = Clock::now() + std::chrono::seconds(2);
    auto best = Clock::duration::max();
    for (int runs = 0; runs < 20 && Clock::now() < deadline; ++runs) {
        const auto start = Clock::now();
        work();
        best = std::min(best, Clock::now() - start);
    }
    return std::chrono::duration<double>(best).count();
}

inline std::string file_content(const std::filesystem::path& path) {
    std::string content(std::filesystem::file_size(path), '\0');
    if (!std::ifstream(path, std::ios::binary).read(content.data(), std::ssize(content))) {
        throw std::runtime_error("cannot read " + path.string());
    }
    return content;
}

inline std::vector<std::string_view> cut_patterns(std::string_view joined, std::size_t length) {
    if (length == 0 || joined.size() % length != 0) {
        throw std::runtime_error("the patterns are not all of the given length");
    }
    std::vector<std::string_view> patterns;
    for (; !joined.empty(); joined.remove_prefix(length)) {
        patterns.push_back(joined.substr(0, length));
    }
    return patterns;
}

/// Zeroed memory, on huge pages where the kernel gives them, so that no timing pays for faults.
template <typename Value>
class HugeArray {
public:
    explicit HugeArray(std::size_t size) : size_(size) {
        constexpr std::size_t page = 2 << 20;
        const std::size_t bytes = (size * sizeof(Value) / page + 1) * page;
        values_.reset(static_cast<Value*>(std::aligned_alloc(page, bytes)));
        if (!values_) throw std::bad_alloc();
        madvise(values_.get(), bytes, MADV_HUGEPAGE);
        std::ranges::fill(span(), Value{});
    }

    [[nodiscard]] std::span<Value> span() const { return {values_.get(), size_}; }

private:
    std::unique_ptr<Value, void (*)(void*)> values_{nullptr, std::free};
    std::size_t size_;
};

}  // namespace suffice::bench
