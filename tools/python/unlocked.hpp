#pragma once

#include <pybind11/pybind11.h>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <span>
#include <string_view>

namespace suffice::python {

/// Lets other Python threads run while it lives. Python acts on a signal only with the GIL, so long
/// work calls poll() now and then.
class Unlocked {
public:
    /// Throws what a signal handler raises, such as KeyboardInterrupt. Taking the GIL can mean a
    /// wait of 5 ms, so most calls only read the clock.
    void poll() {
        if (Clock::now() < next_check_) return;
        const pybind11::gil_scoped_acquire locked;
        if (PyErr_CheckSignals() != 0) throw pybind11::error_already_set();
        next_check_ = Clock::now() + patience;
    }

    /// Calls `work(first, slice)` on consecutive slices, at least once, and polls between them.
    /// Slices grow while they are quick, since the library is fastest on many queries at once.
    template <typename Work>
    void in_slices(std::span<const std::string_view> queries, const Work& work) {
        std::size_t first = 0;
        std::size_t size = least_slice;
        do {
            const auto slice = queries.subspan(first, std::min(size, queries.size() - first));
            const auto start = Clock::now();
            work(first, slice);
            first += slice.size();
            size = std::clamp(Clock::now() - start < patience ? size * 2 : size / 2, least_slice,
                              most_slice);
            poll();
        } while (first < queries.size());
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds patience{100};
    static constexpr std::size_t least_slice = 64;
    static constexpr std::size_t most_slice = 8192;

    pybind11::gil_scoped_release released_;
    Clock::time_point next_check_ = Clock::now() + patience;
};

/// What `work(unlocked)` returns. It must touch no Python object.
template <typename Work>
auto without_gil(const Work& work) {
    Unlocked unlocked;
    return work(unlocked);
}

}  // namespace suffice::python
