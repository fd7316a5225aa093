#include "engine/sort/large_array.hpp"

#include <sys/mman.h>

#include <new>

namespace suffice::sort {

Pages::Pages(std::size_t bytes) { resize(bytes); }

Pages::~Pages() {
    if (data_ != nullptr) ::munmap(data_, size_);
}

void Pages::resize(std::size_t bytes) {
    if (bytes == 0) {
        *this = Pages();
        return;
    }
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
