#include "engine/sort/large_array.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace suffice::sort {
namespace {

thread_local std::optional<std::size_t> allowed_bytes;

void charge(std::size_t before, std::size_t after) {
    if (!allowed_bytes) return;
    if (after > *allowed_bytes + before) throw AllowanceExceeded();
    *allowed_bytes += before - after;
}

}  // namespace

Allowance::Allowance(std::size_t bytes) { allowed_bytes = std::min(bytes, SIZE_MAX / 2); }

Allowance::~Allowance() { allowed_bytes.reset(); }

Pages::Pages(std::size_t bytes) { resize(bytes); }

Pages::~Pages() {
    if (data_ != nullptr) ::munmap(data_, size_);
    if (allowed_bytes) *allowed_bytes += size_;
}

void Pages::resize(std::size_t bytes) {
    if (bytes == 0) {
        *this = Pages();
        return;
    }
    charge(size_, bytes);
    void* data = data_ == nullptr ? ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                                           MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)
                                  : ::mremap(data_, size_, bytes, MREMAP_MAYMOVE);
    if (data == MAP_FAILED) throw std::bad_alloc();
    data_ = data;
    size_ = bytes;
    // Only a hint: without huge pages everything works, more slowly.
    ::madvise(data_, size_, MADV_HUGEPAGE);
}

}  // namespace suffice::sort
