#include "format/mapping.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <boost/iostreams/device/mapped_file.hpp>

#include "format/system_error.hpp"

namespace suffice::format {

Mapping::Mapping(const std::filesystem::path& path, Descriptor descriptor) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0) throw_system_error(path, "open");
    if (S_ISDIR(status.st_mode)) throw_system_error(path, "open", EISDIR);
    if (!S_ISREG(status.st_mode)) throw IoError(path.string() + ": cannot map: not a regular file");
    if (status.st_size == 0) return;

    descriptor == Descriptor::keep ? map_with_descriptor(path) : map_without_descriptor(path);
    advise(MADV_HUGEPAGE);  // without huge pages the mapping works the same, more slowly
}

void Mapping::map_with_descriptor(const std::filesystem::path& path) {
    auto file = std::make_shared<boost::iostreams::mapped_file_source>();
    try {
        file->open(path.string());
    } catch (const std::ios_base::failure&) {
        throw_system_error(path, "map");
    }
    bytes_ = std::as_bytes(std::span(file->data(), file->size()));
    owner_ = std::move(file);
}

// Boost's mapping cannot let go of its descriptor.
void Mapping::map_without_descriptor(const std::filesystem::path& path) {
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) throw_system_error(path, "open");
    const auto size = static_cast<std::size_t>(lseek(descriptor, 0, SEEK_END));
    void* const data = mmap(nullptr, size, PROT_READ, MAP_SHARED, descriptor, 0);
    const int failure = errno;
    close(descriptor);
    if (data == MAP_FAILED) throw_system_error(path, "map", failure);
    owner_ = std::shared_ptr<void>(data, [size](void* mapped) { munmap(mapped, size); });
    bytes_ = {static_cast<const std::byte*>(data), size};
}

void Mapping::release_pages() const { advise(MADV_DONTNEED); }

void Mapping::advise(int advice) const {
    madvise(const_cast<std::byte*>(bytes_.data()), bytes_.size(), advice);
}

}  // namespace suffice::format
