#include "format/mapping.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "format/system_error.hpp"

namespace suffice::format {
namespace {

struct OpenFile {
    // Opening a pipe would else wait for its writer.
    explicit OpenFile(const std::filesystem::path& path)
        : descriptor(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {}
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile() {
        if (descriptor >= 0) close(descriptor);
    }

    int descriptor;
};

}  // namespace

// Boost's mapped_file holds on to its descriptor, and an index may have more shards than a process
// has descriptors.
Mapping::Mapping(const std::filesystem::path& path) {
    const OpenFile file(path);
    struct stat status {};
    if (file.descriptor < 0 || fstat(file.descriptor, &status) != 0)
        throw_system_error(path, "open");
    if (S_ISDIR(status.st_mode)) throw_system_error(path, "open", EISDIR);
    if (!S_ISREG(status.st_mode)) throw IoError(path.string() + ": cannot map: not a regular file");
    if (status.st_size == 0) return;

    const auto size = static_cast<std::size_t>(status.st_size);
    void* const data = mmap(nullptr, size, PROT_READ, MAP_SHARED, file.descriptor, 0);
    if (data == MAP_FAILED) throw_system_error(path, "map");
    owner_ = std::shared_ptr<void>(data, [size](void* mapped) { munmap(mapped, size); });
    bytes_ = {static_cast<const std::byte*>(data), size};
    // Only advice: without huge pages the mapping works the same, more slowly.
    madvise(data, size, MADV_HUGEPAGE);
}

void Mapping::release_pages() const { madvise(owner_.get(), bytes_.size(), MADV_DONTNEED); }

}  // namespace suffice::format
