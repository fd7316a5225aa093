#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tools/cli/output/output_file.hpp"

namespace suffice::cli {

/// Takes pieces of several numbered parts in any order, and writes the parts one after the other.
/// Part 0 goes out at once. The others wait in memory, and in a nameless file once they are large.
class Spool {
public:
    Spool(OutputFile& output, std::size_t parts) : output_(output), parts_(parts) {}

    /// Throws IoError, as does finish().
    void add(std::size_t part, std::string_view bytes);
    void finish();

private:
    struct Stretch {
        std::int64_t offset;
        std::size_t size;
    };
    struct Part {
        std::vector<Stretch> spilled;
        std::string rest;
    };
    struct Close {
        void operator()(std::FILE* file) const { std::fclose(file); }
    };

    void spill();

    OutputFile& output_;
    std::vector<Part> parts_;
    std::size_t in_memory_ = 0;
    std::unique_ptr<std::FILE, Close> file_;
};

}  // namespace suffice::cli
