#include "format/mapping.hpp"

#include <sys/mman.h>
#include <sys/stat.h>

#include <boost/iostreams/device/mapped_file.hpp>

#include "format/system_error.hpp"

namespace suffice::format {

Mapping::Mapping(const std::filesystem::path& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0) throw_system_error(path, "open");
    if (S_ISDIR(status.st_mode)) throw_system_error(path, "open", EISDIR);
    if (!S_ISREG(status.st_mode)) throw IoError(path.string() + ": cannot map: not a regular file");
    if (status.st_size == 0) return;

    auto file = std::make_shared<boost::iostreams::mapped_file_source>();
    try {
        file->open(path.string());
    } catch (const std::ios_base::failure&) {
        throw_system_error(path, "map");
    }
    bytes_ = std::as_bytes(std::span(file->data(), file->size()));
    // Only advice: without huge pages the mapping works the same, more slowly.
    madvise(const_cast<char*>(file->data()), file->size(), MADV_HUGEPAGE);
    owner_ = std::move(file);
}

}  // namespace suffice::format
