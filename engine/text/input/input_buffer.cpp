#include "engine/text/input/input_buffer.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <system_error>
#include <utility>

#include <suffice/error.hpp>

namespace suffice::text {
namespace {

// Stays in the second-level cache, and below the size at which malloc asks the kernel.
constexpr std::size_t first_capacity = std::size_t{64} << 10;

class FileSource final : public ByteSource {
public:
    FileSource(const std::filesystem::path& path, std::string name)
        : name_(std::move(name)),
          descriptor_(path == "-" ? ::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                  : ::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
        if (descriptor_ < 0) fail("cannot open");
    }
    FileSource(const FileSource&) = delete;
    FileSource& operator=(const FileSource&) = delete;
    ~FileSource() override { ::close(descriptor_); }

    std::size_t read(std::span<char> out) override {
        while (true) {
            const ssize_t count = ::read(descriptor_, out.data(), out.size());
            if (count >= 0) return static_cast<std::size_t>(count);
            if (errno != EINTR) fail("cannot read");
        }
    }

private:
    [[noreturn]] void fail(const char* action) const {
        const std::string cause = std::generic_category().message(errno);
        throw IoError(name_ + ": " + action + ": " + cause);
    }

    std::string name_;
    int descriptor_;
};

class MemorySource final : public ByteSource {
public:
    explicit MemorySource(std::string_view bytes) : rest_(bytes) {}

    std::size_t read(std::span<char> out) override {
        const std::size_t count = rest_.copy(out.data(), out.size());
        rest_.remove_prefix(count);
        return count;
    }

private:
    std::string_view rest_;
};

}  // namespace

InputBuffer::InputBuffer(std::string name, std::unique_ptr<ByteSource> source)
    : name_(std::move(name)),
      source_(std::move(source)),
      bytes_(static_cast<char*>(::operator new(first_capacity))),
      capacity_(first_capacity) {}

InputBuffer InputBuffer::open(const std::filesystem::path& path) {
    const std::string name = path == "-" ? "standard input" : path.string();
    return {name, std::make_unique<FileSource>(path, name)};
}

InputBuffer InputBuffer::from_memory(std::string name, std::string_view bytes) {
    return {std::move(name), std::make_unique<MemorySource>(bytes)};
}

bool InputBuffer::fill() {
    if (ended_) return false;
    make_room();
    // A read larger than the cache would be fetched from memory again by whoever parses it.
    const std::size_t room = std::min(capacity_ - end_, 4 * first_capacity);
    const std::size_t count = read_source({bytes_.get() + end_, room});
    end_ += count;
    return count > 0;
}

std::string_view InputBuffer::peek(std::size_t count) {
    while (window().size() < count && fill()) {
    }
    return window().substr(0, count);
}

bool InputBuffer::starts_with(std::string_view prefix) {
    while (window().size() < prefix.size() && prefix.starts_with(window()) && fill()) {
    }
    return window().starts_with(prefix);
}

std::size_t InputBuffer::read(std::span<char> out) {
    if (window().empty()) return read_source(out);
    const std::size_t count = window().copy(out.data(), out.size());
    consume(count);
    return count;
}

void InputBuffer::make_room() {
    const std::string_view kept = window();
    if (kept.size() == capacity_) {
        std::unique_ptr<char, Release> larger(static_cast<char*>(::operator new(2 * capacity_)));
        kept.copy(larger.get(), kept.size());
        bytes_ = std::move(larger);
        capacity_ *= 2;
    } else if (begin_ > 0) {
        std::memmove(bytes_.get(), kept.data(), kept.size());
    }
    begin_ = 0;
    end_ = kept.size();
}

std::size_t InputBuffer::read_source(std::span<char> out) {
    const std::size_t count = ended_ ? 0 : source_->read(out);
    ended_ = count == 0;
    return count;
}

}  // namespace suffice::text
