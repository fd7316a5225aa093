// An index file, with its checksums repaired, is opened and queried. The header's reserved bytes
// pick the calls and their arguments.

#include <sys/mman.h>
#include <unistd.h>

#include <cstring>

#include "format/layout.hpp"
#include "tests/reliability/damage.hpp"
#include "tests/reliability/every_call.hpp"

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

std::size_t LLVMFuzzerMutate(char* bytes, std::size_t size, std::size_t room);

/// Changes that shift bytes would nearly all be refused at open.
std::size_t LLVMFuzzerCustomMutator(char* bytes, std::size_t size, std::size_t room,
                                    unsigned seed) {
    std::mt19937_64 random(seed);
    if (size < sizeof(suffice::format::Header) || random() % 20 == 0) {
        return LLVMFuzzerMutate(bytes, size, room);
    }
    std::string file(bytes, size);
    if (random() % 2 == 0) {
        const std::uint64_t choice = random();
        std::memcpy(&file[offsetof(suffice::format::Header, reserved)], &choice, sizeof choice);
    }
    if (random() % 4 == 0) {
        LLVMFuzzerMutate(&file[random() % (size - 16)], 16, 16);
    } else {
        suffice::testing::damage(file, random);
    }
    return file.copy(bytes, room);
}

int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    using namespace suffice;
    std::string file(bytes, size);
    testing::repair_checksums(file);
    format::Header header;
    file.copy(reinterpret_cast<char*>(&header), sizeof header);

    static const int descriptor = memfd_create("index", 0);
    if (ftruncate(descriptor, 0) != 0 ||
        pwrite(descriptor, file.data(), size, 0) != static_cast<ssize_t>(size)) {
        std::abort();
    }
    try {
        const auto index = Index::open("/proc/self/fd/" + std::to_string(descriptor));
        const auto groups = testing::every_call();
        groups[header.reserved[0] % groups.size()].make(index, header.reserved[0]);
    } catch (const CorruptIndexError&) {
        // The two ways to refuse.
    } catch (const IncompatibleIndexError&) {
    }
    return 0;
}
}
// NOLINTEND(readability-identifier-naming)
