#pragma once

#include <cstddef>
#include <new>
#include <span>
#include <type_traits>
#include <utility>

namespace suffice::sort {

class AllowanceExceeded : public std::bad_alloc {};

/// While it lives, the Pages that this thread takes and keeps may not exceed `bytes`; one more
/// throws AllowanceExceeded. It bounds work whose need shows only as it runs. Not to be nested.
class Allowance {
public:
    explicit Allowance(std::size_t bytes);
    Allowance(const Allowance&) = delete;
    Allowance& operator=(const Allowance&) = delete;
    ~Allowance();
};

/// Zeroed memory straight from the kernel, on huge pages where it gives them. A page costs nothing
/// until it is written, and is given back at once when the owner dies.
class Pages {
public:
    Pages() = default;
    /// Throws std::bad_alloc.
    explicit Pages(std::size_t bytes);
    Pages(Pages&& other) noexcept
        : data_(std::exchange(other.data_, nullptr)), size_(std::exchange(other.size_, 0)) {}
    Pages& operator=(Pages&& other) noexcept {
        std::swap(data_, other.data_);
        std::swap(size_, other.size_);
        return *this;
    }
    ~Pages();

    /// Keeps the content without copying it, though it may move. Throws std::bad_alloc.
    void resize(std::size_t bytes);

    [[nodiscard]] void* data() const { return data_; }
    [[nodiscard]] std::size_t size() const { return size_; }

private:
    void* data_ = nullptr;
    std::size_t size_ = 0;
};

/// An array that is read at random and may fill much of the machine. It starts as zeros.
template <typename T>
    requires std::is_trivially_copyable_v<T>
class LargeArray {
public:
    LargeArray() = default;
    explicit LargeArray(std::size_t size) : pages_(size * sizeof(T)) {}

    void resize(std::size_t size) { pages_.resize(size * sizeof(T)); }

    [[nodiscard]] std::size_t size() const { return pages_.size() / sizeof(T); }
    [[nodiscard]] T* data() { return static_cast<T*>(pages_.data()); }
    [[nodiscard]] const T* data() const { return static_cast<const T*>(pages_.data()); }
    [[nodiscard]] T& operator[](std::size_t i) { return data()[i]; }
    [[nodiscard]] const T& operator[](std::size_t i) const { return data()[i]; }
    [[nodiscard]] std::span<T> span() { return {data(), size()}; }
    [[nodiscard]] std::span<const T> view() const { return {data(), size()}; }

private:
    Pages pages_;
};

}  // namespace suffice::sort
