#include "tools/cli/output/spool.hpp"

#include <cerrno>
#include <system_error>
#include <utility>

#include <suffice/error.hpp>

namespace suffice::cli {
namespace {

[[noreturn]] void throw_spool_error() {
    throw IoError("cannot keep the rows of later patterns in a temporary file: " +
                  std::generic_category().message(errno) +
                  "; make room in /tmp, or give one pattern at a time");
}

}  // namespace

void Spool::add(std::size_t part, std::string_view bytes) {
    constexpr std::size_t max_in_memory = std::size_t{8} << 20;
    parts_[part].rest += bytes;
    if (part != 0) {
        in_memory_ += bytes.size();
        if (in_memory_ > max_in_memory) spill();
    } else if (output_.is_terminal() || parts_[0].rest.size() >= OutputFile::write_size) {
        output_.write(parts_[0].rest);
        parts_[0].rest.clear();
    }
}

void Spool::spill() {
    if (!file_) file_.reset(std::tmpfile());
    if (!file_) throw_spool_error();
    for (auto part = parts_.begin() + 1; part != parts_.end(); ++part) {
        const std::string bytes = std::exchange(part->rest, {});
        if (bytes.empty()) continue;
        part->spilled.push_back({::ftello(file_.get()), bytes.size()});
        if (std::fwrite(bytes.data(), bytes.size(), 1, file_.get()) != 1) throw_spool_error();
    }
    in_memory_ = 0;
}

void Spool::finish() {
    std::string bytes;
    for (const Part& part : parts_) {
        for (const Stretch& stretch : part.spilled) {
            bytes.resize(stretch.size);
            if (::fseeko(file_.get(), stretch.offset, SEEK_SET) != 0 ||
                std::fread(bytes.data(), bytes.size(), 1, file_.get()) != 1) {
                throw_spool_error();
            }
            output_.write(bytes);
        }
        output_.write(part.rest);
    }
}

}  // namespace suffice::cli
