// AddressSanitizer knows nothing of where a mapped file ends, and a stray read usually lands in
// some other mapping. Programs linked with --wrap=mmap and --wrap=munmap get each file in the
// middle of forbidden addresses instead.

#include <sanitizer/asan_interface.h>
#include <sys/mman.h>

#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <set>

namespace {

constexpr std::size_t fence_bytes = std::size_t{1} << 38;
/// The indexes under test have a few thousand letters.
constexpr std::size_t most_bytes_at_once = std::size_t{64} << 20;

std::mutex fenced_mutex;
std::set<void*> fenced;

std::size_t rest_of_page(std::size_t size) { return -size % 4096; }

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): the linker and the sanitizer choose these names.
extern "C" {

const char* __asan_default_options() { return "max_allocation_size_mb=64:quarantine_size_mb=32"; }

void* __real_mmap(void* place, std::size_t size, int access, int flags, int file, off_t offset);
int __real_munmap(void* place, std::size_t size);

void* __wrap_mmap(void* place, std::size_t size, int access, int flags, int file, off_t offset) {
    if (size > most_bytes_at_once) {
        std::fprintf(stderr, "wild allocation of %zu bytes\n", size);
        std::abort();
    }
    if (file < 0) return __real_mmap(place, size, access, flags, file, offset);
    void* const fence =
        __real_mmap(nullptr, 2 * fence_bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (fence == MAP_FAILED) return fence;
    char* const start = static_cast<char*>(fence) + fence_bytes;
    ASAN_POISON_MEMORY_REGION(start + size, rest_of_page(size));
    const std::lock_guard lock(fenced_mutex);
    fenced.insert(start);
    return __real_mmap(start, size, access, flags | MAP_FIXED, file, offset);
}

/// What Boost calls. It is wrapped only where Boost is linked statically, as the preset sanitize
/// does.
void* __wrap_mmap64(void* place, std::size_t size, int access, int flags, int file, off_t offset) {
    return __wrap_mmap(place, size, access, flags, file, offset);
}

int __wrap_munmap(void* place, std::size_t size) {
    const std::lock_guard lock(fenced_mutex);
    if (fenced.erase(place) == 0) return __real_munmap(place, size);
    ASAN_UNPOISON_MEMORY_REGION(static_cast<char*>(place) + size, rest_of_page(size));
    return __real_munmap(static_cast<char*>(place) - fence_bytes, 2 * fence_bytes);
}
}
// NOLINTEND(readability-identifier-naming)
